package org.rangedsl.build;

import com.google.common.collect.Sets;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.rangedsl.backend.SourceLines;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.io.AtomicOutput;
import org.rangedsl.io.Sources;

/**
 * What one build leaves for the next. It holds no absolute path and no time, so a build cache may move it.
 *
 * @param entries by the way from the state's folder to the source
 * @param owned each file below the output folder that a build wrote, or was about to write
 */
record BuildState(BuildEnvironment environment, Map<String, Entry> entries, Set<String> owned) {
    /** A fingerprint that nothing has. */
    static final String UNKNOWN = "";
    static final BuildState EMPTY = new BuildState(BuildEnvironment.UNKNOWN, Map.of(), Set.of());

    /** The first format lacks the libraries, and has absolute paths. A flag in it counts a source's one output. */
    private static final int FIRST_FORMAT = 1;
    private static final int FORMAT = 2;

    /**
     * One source.
     *
     * @param content the fingerprint of its text
     */
    record Entry(String content, ExportedSignatures exported, List<Output> outputs) {
    }

    /** A generated file or a class file, by its path below the output folder. A class file has no lines. */
    record Output(String path, String content, SourceLines lines) {
    }

    /** What a build has done to its folder. */
    record Update(List<Path> written, List<Path> deleted) {
    }

    static String key(SourceFile source, Path stateFile) {
        return Sources.relative(stateFile.toAbsolutePath().getParent(), source.path());
    }

    /** The outputs of all sources, by their paths. */
    Map<String, Output> outputs() {
        Map<String, Output> outputs = new TreeMap<>();
        entries.values().forEach(entry -> entry.outputs().forEach(output -> outputs.put(output.path(), output)));
        return outputs;
    }

    List<Output> outputsOf(String key) {
        return entries.containsKey(key) ? entries.get(key).outputs() : List.of();
    }

    /**
     * Brings a folder from this state to another. Files are claimed before they are written, and nothing is trusted
     * until all of them are, so the next build makes up for one that is cut short.
     * The caller writes the new state.
     */
    Update advanceTo(BuildState after, Map<String, byte[]> files, OutputFolder folder, Path stateFile)
            throws IOException {
        Set<String> claimed = new TreeSet<>(Sets.union(owned, after.owned));
        new BuildState(BuildEnvironment.UNKNOWN, entries, claimed).write(stateFile);
        claimed.removeAll(after.owned);
        List<Path> deleted = folder.delete(claimed);
        return new Update(folder.write(files), deleted);
    }

    /** A state that is missing or damaged, which gzip's checksum shows, is empty: everything is built again. */
    static BuildState read(Path file) {
        try (GZIPInputStream zip = new GZIPInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            DataInputStream input = new DataInputStream(new ByteArrayInputStream(zip.readAllBytes()));
            int format = input.readInt();
            if (format != FORMAT && format != FIRST_FORMAT) {
                return EMPTY;
            }
            String environment = input.readUTF();
            Set<String> owned = readNames(input);
            Map<String, Entry> entries = new TreeMap<>();
            for (int left = input.readInt(); left > 0; left--) {
                entries.put(input.readUTF(), new Entry(input.readUTF(),
                        new ExportedSignatures(input.readUTF(), readNames(input)), readOutputs(input, format)));
            }
            Map<String, String> libraries = new TreeMap<>();
            for (int left = format == FORMAT ? input.readInt() : 0; left > 0; left--) {
                libraries.put(input.readUTF(), input.readUTF());
            }
            return new BuildState(new BuildEnvironment(environment, libraries), entries, owned);
        } catch (IOException e) {
            return EMPTY;
        }
    }

    void write(Path file) throws IOException {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        DataOutputStream output = new DataOutputStream(plain);
        output.writeInt(FORMAT);
        output.writeUTF(environment.fingerprint());
        writeNames(owned, output);
        output.writeInt(entries.size());
        for (Map.Entry<String, Entry> entry : entries.entrySet()) {
            output.writeUTF(entry.getKey());
            output.writeUTF(entry.getValue().content());
            output.writeUTF(entry.getValue().exported().fingerprint());
            writeNames(entry.getValue().exported().declared(), output);
            writeOutputs(entry.getValue().outputs(), output);
        }
        output.writeInt(environment.libraries().size());
        for (Map.Entry<String, String> library : environment.libraries().entrySet()) {
            output.writeUTF(library.getKey());
            output.writeUTF(library.getValue());
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream zip = new GZIPOutputStream(packed)) {
            plain.writeTo(zip);
        }
        AtomicOutput.write(Map.of(file, packed.toByteArray()));
    }

    private static Set<String> readNames(DataInputStream input) throws IOException {
        Set<String> names = new TreeSet<>();
        for (int left = input.readInt(); left > 0; left--) {
            names.add(input.readUTF());
        }
        return names;
    }

    private static void writeNames(Collection<String> names, DataOutputStream output) throws IOException {
        output.writeInt(names.size());
        for (String name : new TreeSet<>(names)) {
            output.writeUTF(name);
        }
    }

    private static List<Output> readOutputs(DataInputStream input, int format) throws IOException {
        List<Output> outputs = new ArrayList<>();
        for (int count = format == FORMAT ? input.readInt() : input.readByte(); count > 0; count--) {
            String path = input.readUTF();
            String content = input.readUTF();
            String fileName = input.readUTF();
            List<Integer> lines = new ArrayList<>();
            for (int left = input.readInt(); left > 0; left--) {
                lines.add(input.readInt());
            }
            outputs.add(new Output(path, content, new SourceLines(fileName, lines)));
        }
        return outputs;
    }

    private static void writeOutputs(List<Output> outputs, DataOutputStream output) throws IOException {
        output.writeInt(outputs.size());
        for (Output each : outputs) {
            output.writeUTF(each.path());
            output.writeUTF(each.content());
            output.writeUTF(each.lines().fileName());
            output.writeInt(each.lines().lines().size());
            for (int line : each.lines().lines()) {
                output.writeInt(line);
            }
        }
    }
}
