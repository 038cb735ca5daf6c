package org.rangedsl.build;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rangedsl.io.AtomicOutput;

/** The class path that a Maven build leaves in its build folder, for the language server, which cannot resolve one. */
public final class RecordedClassPath {
    private RecordedClassPath() {
    }

    /** Takes {@code main} or {@code test} as the source set. */
    public static void write(Path buildFolder, String sourceSet, List<Path> classPath) throws IOException {
        String lines = classPath.stream().map(entry -> entry + "\n").collect(Collectors.joining());
        AtomicOutput.write(Map.of(file(buildFolder, sourceSet), lines.getBytes(StandardCharsets.UTF_8)));
    }

    /** The entries of both source sets; none before the first build. */
    public static List<Path> read(Path buildFolder) throws IOException {
        Set<Path> entries = new LinkedHashSet<>();
        for (String sourceSet : List.of("main", "test")) {
            if (Files.exists(file(buildFolder, sourceSet))) {
                Files.readAllLines(file(buildFolder, sourceSet)).forEach(line -> entries.add(Path.of(line)));
            }
        }
        return List.copyOf(entries);
    }

    private static Path file(Path buildFolder, String sourceSet) {
        return buildFolder.resolve(Path.of("maven-status", "rangedsl", sourceSet + ".classpath"));
    }
}
