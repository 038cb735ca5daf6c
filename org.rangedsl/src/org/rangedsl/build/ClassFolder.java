package org.rangedsl.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rangedsl.backend.ClassFiles;
import org.rangedsl.backend.SourceLines;
import org.rangedsl.io.AtomicOutput;

/** A folder that a Java compiler has filled from generated files. */
public record ClassFolder(Path root) {

    /**
     * Makes the classes of generated files name their {@code .rdsl} source and its lines, and returns the files that
     * changed. A class that does so already names no generated file any more, so is never mapped twice.
     *
     * @param lines as {@link IncrementalBuilder#sourceLines()} gives them
     */
    public List<Path> install(Map<String, SourceLines> lines) throws IOException {
        Map<Path, byte[]> rewritten = new HashMap<>();
        for (Path folder : lines.keySet().stream().map(path -> root.resolve(path).getParent()).distinct().toList()) {
            for (Path file : classFiles(folder)) {
                byte[] classFile = Files.readAllBytes(file);
                SourceLines table = lines.get(ClassFiles.sourcePath(classFile));
                if (table != null) {
                    rewritten.put(file, table.install(classFile));
                }
            }
        }
        return AtomicOutput.write(rewritten);
    }

    private static List<Path> classFiles(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".class")).toList();
        }
    }
}
