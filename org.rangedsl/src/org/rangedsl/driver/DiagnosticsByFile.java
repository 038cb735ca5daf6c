package org.rangedsl.driver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.SourceFile;

/** The diagnostics of one translation, by file. Threads may work on different files at once. */
final class DiagnosticsByFile {
    private final Map<SourceFile, List<Diagnostic>> byFile = new ConcurrentHashMap<>();
    private final InternalErrors failures = new InternalErrors(error -> replace(error.file(), List.of(error)));

    void add(Diagnostic diagnostic) {
        byFile.computeIfAbsent(diagnostic.file(), file -> new ArrayList<>()).add(diagnostic);
    }

    void addAll(List<Diagnostic> diagnostics) {
        diagnostics.forEach(this::add);
    }

    void replace(SourceFile file, List<Diagnostic> diagnostics) {
        byFile.put(file, new ArrayList<>(diagnostics));
    }

    /** Runs work on a file, and makes a fault of the compiler in it the file's only diagnostic. */
    void guard(SourceFile file, Runnable work) {
        failures.guard(file, work);
    }

    boolean hasErrors(SourceFile file) {
        return byFile.getOrDefault(file, List.of()).stream().anyMatch(Diagnostic::isError);
    }

    /** By file, and then by position. */
    List<Diagnostic> inOrder(List<SourceFile> files) {
        return files.stream().flatMap(file -> byFile.getOrDefault(file, List.of()).stream()
                .sorted(Comparator.comparingInt(diagnostic -> diagnostic.region().start()))).toList();
    }
}
