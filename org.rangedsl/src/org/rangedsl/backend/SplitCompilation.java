package org.rangedsl.backend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.javac.SourcePath;
import org.rangedsl.javac.TopLevelTypes;
import org.rangedsl.lexer.Scanner;

/** Makes the classes of a translation on several threads. Each part sees the others as declarations. */
public record SplitCompilation(JavaBackend backend, JavaBackend.Review review, int parts) {
    /** The diagnostics are those of a single run of javac, by file and position. */
    public Compilation compile(Translation translation, List<SourceFile> sources) {
        Compilation whole = inParts(translation, sources).filter(joined -> !joined.hasErrors())
                .orElseGet(() -> backend.compile(translation, sources, review));
        Map<SourceFile, Integer> order = new HashMap<>();
        sources.forEach(source -> order.putIfAbsent(source, order.size()));
        return new Compilation(whole.classes(), whole.diagnostics().stream().sorted(Comparator
                .comparing((Diagnostic found) -> order.getOrDefault(found.file(), order.size()))
                .thenComparing(found -> found.region().start())).toList());
    }

    /** Empty where javac must see all files at once: for a module, or to report a class that is declared twice. */
    private Optional<Compilation> inParts(Translation translation, List<SourceFile> sources) {
        if (parts < 2 || sources.stream().anyMatch(source -> source.baseName().equals("module-info"))) {
            return Optional.empty();
        }
        List<JavaUnit> units = backend.units(translation, sources);
        SourcePath declarations = new SourcePath();
        units.forEach(unit -> declarations.add(unit.generated()
                .map(file -> new TopLevelTypes(file.packageName(), file.typeNames()))
                .orElseGet(() -> TopLevelTypes.of(Scanner.scan(unit.text()))), unit::text));
        if (declarations.hasNamesakes()) {
            return Optional.empty();
        }
        SortedMap<String, byte[]> classes = new TreeMap<>();
        List<Diagnostic> diagnostics = new ArrayList<>(translation.diagnostics());
        List<CompletableFuture<Compilation>> runs = Shares.of(units, unit -> unit.text().length(), parts).stream()
                .map(part -> LargeStack.start(() -> backend.compilePart(part, declarations, review))).toList();
        // A part also fails for an error in the declarations, which the run on all files will then place.
        if (CompletableFuture.allOf(runs.toArray(CompletableFuture<?>[]::new)).handle((all, failure) -> failure != null)
                .join()) {
            return Optional.empty();
        }
        for (CompletableFuture<Compilation> run : runs) {
            classes.putAll(LargeStack.join(run).classes());
            diagnostics.addAll(LargeStack.join(run).diagnostics());
        }
        return Optional.of(new Compilation(classes, diagnostics));
    }
}
