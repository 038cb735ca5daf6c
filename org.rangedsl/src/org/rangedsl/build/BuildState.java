package org.rangedsl.build;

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
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.rangedsl.backend.SourceLines;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.io.AtomicOutput;

/**
 * What one build leaves for the next.
 *
 * @param environment the fingerprint of the compiler, the options and the class path
 * @param entries by the absolute path of the source
 * @param owned each file below the output folder that a build wrote, or was about to write
 */
record BuildState(String environment, Map<String, Entry> entries, Set<String> owned) {
    /** A fingerprint that nothing has. */
    static final String UNKNOWN = "";
    static final BuildState EMPTY = new BuildState(UNKNOWN, Map.of(), Set.of());

    private static final int FORMAT = 1;

    /**
     * One source.
     *
     * @param content the fingerprint of its text
     */
    record Entry(String content, ExportedSignatures exported, Optional<Output> output) {
    }

    /** A generated file, by its path below the output folder. */
    record Output(String path, String content, SourceLines lines) {
    }

    static String key(SourceFile source) {
        return source.path().toAbsolutePath().normalize().toString();
    }

    Optional<Entry> entry(SourceFile source) {
        return Optional.ofNullable(entries.get(key(source)));
    }

    /** A state that is missing or damaged, which gzip's checksum shows, is empty: everything is built again. */
    static BuildState read(Path file) {
        try (GZIPInputStream zip = new GZIPInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            DataInputStream input = new DataInputStream(new ByteArrayInputStream(zip.readAllBytes()));
            if (input.readInt() != FORMAT) {
                return EMPTY;
            }
            String environment = input.readUTF();
            Set<String> owned = readNames(input);
            Map<String, Entry> entries = new TreeMap<>();
            for (int left = input.readInt(); left > 0; left--) {
                entries.put(input.readUTF(), new Entry(input.readUTF(),
                        new ExportedSignatures(input.readUTF(), readNames(input)), readOutput(input)));
            }
            return new BuildState(environment, entries, owned);
        } catch (IOException e) {
            return EMPTY;
        }
    }

    void write(Path file) throws IOException {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        DataOutputStream output = new DataOutputStream(plain);
        output.writeInt(FORMAT);
        output.writeUTF(environment);
        writeNames(owned, output);
        output.writeInt(entries.size());
        for (Map.Entry<String, Entry> entry : entries.entrySet()) {
            output.writeUTF(entry.getKey());
            output.writeUTF(entry.getValue().content());
            output.writeUTF(entry.getValue().exported().fingerprint());
            writeNames(entry.getValue().exported().declared(), output);
            writeOutput(entry.getValue().output(), output);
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

    private static Optional<Output> readOutput(DataInputStream input) throws IOException {
        if (!input.readBoolean()) {
            return Optional.empty();
        }
        String path = input.readUTF();
        String content = input.readUTF();
        String fileName = input.readUTF();
        List<Integer> lines = new ArrayList<>();
        for (int left = input.readInt(); left > 0; left--) {
            lines.add(input.readInt());
        }
        return Optional.of(new Output(path, content, new SourceLines(fileName, lines)));
    }

    private static void writeOutput(Optional<Output> generated, DataOutputStream output) throws IOException {
        output.writeBoolean(generated.isPresent());
        if (generated.isPresent()) {
            output.writeUTF(generated.get().path());
            output.writeUTF(generated.get().content());
            output.writeUTF(generated.get().lines().fileName());
            output.writeInt(generated.get().lines().lines().size());
            for (int line : generated.get().lines().lines()) {
                output.writeInt(line);
            }
        }
    }
}
