package org.rangedsl.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.SourceFile;

/**
 * The sources of one compilation.
 *
 * @param files those that could be decoded
 * @param diagnostics an error for each of the others
 */
public record Sources(List<SourceFile> files, List<Diagnostic> diagnostics) {

    public static Sources read(Collection<Path> paths, SourceReader reader) throws IOException {
        List<SourceFile> files = new ArrayList<>();
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (Path path : paths) {
            try {
                files.add(reader.read(path));
            } catch (UnreadableSourceException e) {
                diagnostics.add(e.diagnostic());
            }
        }
        return new Sources(files, diagnostics);
    }

    /** The source files among the paths and below them, each once, in an order that no file system affects. */
    public static List<Path> find(Collection<Path> paths) throws IOException {
        Map<Path, Path> byRealPath = new LinkedHashMap<>();
        for (Path path : paths) {
            for (Path file : below(path)) {
                byRealPath.putIfAbsent(file.toRealPath(), file);
            }
        }
        return List.copyOf(byRealPath.values());
    }

    /** Whether the name is that of a {@code .rdsl} or {@code .java} file, and not of an editor's hidden copy. */
    public static boolean isSource(Path path) {
        String name = String.valueOf(path.getFileName());
        return !name.startsWith(".") && (isRangeDsl(path) || name.endsWith(".java"));
    }

    /** Whether a file has RangeDSL's extension, in any case. */
    public static boolean isRangeDsl(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(SourceFile.EXTENSION);
    }

    /** The way from a folder to a file, with {@code /} in it. To another drive, that is the whole path. */
    public static String relative(Path folder, Path file) {
        Path from = folder.toAbsolutePath().normalize();
        Path to = file.toAbsolutePath().normalize();
        return (from.getRoot().equals(to.getRoot()) ? from.relativize(to) : to).toString()
                .replace(File.separatorChar, '/');
    }

    private static Set<Path> below(Path root) throws IOException {
        Set<Path> found = new TreeSet<>();
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                boolean hidden = !folder.equals(root) && folder.getFileName().toString().startsWith(".");
                return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (isSource(file)) {
                    found.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                if (failure instanceof FileSystemLoopException) {
                    return FileVisitResult.CONTINUE;
                }
                throw failure;
            }
        });
        return found;
    }
}
