package org.rangedsl.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads a class path as {@code javac} does. */
final class ClassPaths {
    private ClassPaths() {
    }

    /** The runtime library and then the entries of a class path, which may be null. */
    static List<Path> withRuntime(String classPath) throws IOException {
        List<Path> entries = new ArrayList<>(List.of(Installation.runtime()));
        entries.addAll(classPath == null ? List.of() : of(classPath));
        return entries;
    }

    static List<Path> of(String classPath) throws IOException {
        List<Path> entries = new ArrayList<>();
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            if (entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*")) {
                entries.addAll(jarsIn(Path.of(entry.substring(0, entry.length() - 1)).toAbsolutePath()));
            } else {
                entries.add(Path.of(entry.isEmpty() ? "." : entry));
            }
        }
        return entries;
    }

    private static List<Path> jarsIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar") || file.toString().endsWith(".JAR"))
                    .sorted().toList();
        }
    }
}
