package org.rangedsl.tests;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.rangedsl.backend.Compilation;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.Region;

/** Eclipse's Java compiler, which takes the generated Java in the workbench, and has faults of its own. */
public final class EclipseCompiler {
    private static final Pattern ERROR = Pattern.compile("^(.+\\.java):(\\d+): error: (.*)$", Pattern.MULTILINE);

    private EclipseCompiler() {
    }

    /** Files with errors get classes too, which throw when they are run. */
    public static Compilation compile(List<GeneratedFile> files, List<Path> classPath) {
        try {
            Path folder = Files.createTempDirectory("rangedsl-ecj");
            try {
                return compile(files, classPath, folder);
            } finally {
                for (Path file : contents(folder)) {
                    Files.delete(file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Compilation compile(List<GeneratedFile> files, List<Path> classPath, Path folder)
            throws IOException {
        Path output = Files.createDirectory(folder.resolve("classes"));
        List<String> arguments = new ArrayList<>(List.of("-17", "-proc:none", "-nowarn", "-Xemacs", "-proceedOnError",
                "-g", "-preserveAllLocals", "-maxProblems", "1000", "-encoding", "UTF-8", "-d", output.toString(),
                "-cp", classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator))));
        for (GeneratedFile file : files) {
            Path java = folder.resolve(file.relativePath());
            Files.createDirectories(java.getParent());
            arguments.add(Files.writeString(java, file.text()).toString());
        }
        StringWriter log = new StringWriter();
        boolean succeeded = BatchCompiler.compile(arguments.toArray(String[]::new), new PrintWriter(log),
                new PrintWriter(log), null);
        List<Diagnostic> errors = ERROR.matcher(log.toString()).results().flatMap(error -> files.stream()
                .filter(file -> folder.resolve(file.relativePath()).equals(Path.of(error.group(1))))
                .map(file -> Diagnostic.error(file.source(), Region.at(0), DiagnosticCode.JAVA,
                        "Eclipse's compiler, in line " + error.group(2) + " of the Java: " + error.group(3)))).toList();
        if (!succeeded && errors.isEmpty()) {
            throw new AssertionError("Eclipse's compiler failed: " + log);
        }
        return new Compilation(classesIn(output), errors);
    }

    private static SortedMap<String, byte[]> classesIn(Path folder) throws IOException {
        SortedMap<String, byte[]> classes = new TreeMap<>();
        for (Path file : contents(folder)) {
            String name = folder.relativize(file).toString().replace(File.separatorChar, '.');
            if (name.endsWith(".class")) {
                classes.put(name.substring(0, name.lastIndexOf('.')), Files.readAllBytes(file));
            }
        }
        return classes;
    }

    /** Each file before its folder. */
    private static List<Path> contents(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted(Comparator.reverseOrder()).toList();
        }
    }
}
