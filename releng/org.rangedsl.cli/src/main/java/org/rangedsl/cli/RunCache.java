package org.rangedsl.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.rangedsl.compiler.Environment;
import org.rangedsl.io.AtomicOutput;
import org.rangedsl.io.Fingerprint;
import org.rangedsl.io.SourceReader;

/** Keeps compiled programs by the content of their source. A cache that is damaged or read-only only costs time. */
final class RunCache {
    private static final int MAX_PROGRAMS = 200;

    /** No file can have one of these names. The key is written last, so it is missing from a file that is cut. */
    private static final String MAIN_CLASS = "/main";
    private static final String WARNINGS = "/warnings";
    private static final String KEY = "/key";

    private RunCache() {
    }

    static Slot slotOf(List<Path> sources, Charset encoding, Environment environment) throws IOException {
        List<String> facts = new ArrayList<>(List.of(encoding.name(), environment.sourceLevel().toString(),
                Boolean.toString(Terminal.hasColour()), System.getProperty("java.home"),
                System.getProperty("java.runtime.version"), Fingerprint.ofClassPath(List.of(Installation.code())),
                Fingerprint.ofClassPath(environment.classPath())));
        for (Path source : sources) {
            try (InputStream input = Files.newInputStream(source)) {
                byte[] content = input.readNBytes(SourceReader.MAX_BYTES + 1);
                facts.addAll(List.of(source + " " + content.length, new String(content, StandardCharsets.ISO_8859_1)));
            }
        }
        String key = String.join("\n", facts);
        return new Slot(Installation.cache().resolve("run").resolve(Fingerprint.of(key)), key);
    }

    /**
     * The place of one program: a zip file, whose checksums show damage.
     *
     * @param key all that the program was made from, which is stored with it and compared in full
     */
    record Slot(Path file, String key) {

        Optional<CompiledProgram> load() {
            Map<String, byte[]> entries = new HashMap<>();
            try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))) {
                for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                    entries.put(entry.getName(), zip.readAllBytes());
                }
            } catch (IOException | IllegalArgumentException e) {
                return Optional.empty();
            }
            byte[] mainClass = entries.remove(MAIN_CLASS);
            byte[] warnings = entries.remove(WARNINGS);
            if (!Arrays.equals(entries.remove(KEY), bytes(key)) || mainClass == null || warnings == null) {
                return Optional.empty();
            }
            return Optional.of(new CompiledProgram(new String(mainClass, StandardCharsets.UTF_8), entries,
                    new String(warnings, StandardCharsets.UTF_8)));
        }

        /** Says whether the program could be stored. */
        boolean store(CompiledProgram program) {
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            try {
                try (ZipOutputStream zip = new ZipOutputStream(content)) {
                    for (Map.Entry<String, byte[]> entry : program.files().entrySet()) {
                        add(zip, entry.getKey(), entry.getValue());
                    }
                    add(zip, MAIN_CLASS, bytes(program.mainClass()));
                    add(zip, WARNINGS, bytes(program.warnings()));
                    add(zip, KEY, bytes(key));
                }
                AtomicOutput.write(Map.of(file, content.toByteArray()));
                dropOldest(file.getParent());
                return true;
            } catch (IOException e) {
                return false;
            }
        }
    }

    private static void dropOldest(Path folder) throws IOException {
        File[] files = folder.toFile().listFiles();
        if (files == null || files.length <= MAX_PROGRAMS) {
            return;
        }
        Map<File, Long> times = new HashMap<>();
        Arrays.stream(files).forEach(file -> times.put(file, file.lastModified()));
        Arrays.sort(files, Comparator.comparing(times::get));
        for (File file : Arrays.copyOf(files, files.length - MAX_PROGRAMS)) {
            Files.deleteIfExists(file.toPath());
        }
    }

    private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
