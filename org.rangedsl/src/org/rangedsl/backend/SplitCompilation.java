package org.rangedsl.backend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.javac.Fallbacks;
import org.rangedsl.javac.Javadoc;
import org.rangedsl.javac.ParsedJava;
import org.rangedsl.javac.SourcePath;

/** Makes the classes of a translation on several threads. Each part sees the others as stubs. Needs a large stack. */
public record SplitCompilation(JavaBackend backend, JavaBackend.Review review, int parts) {
    /** The diagnostics are those of a single run of javac, by file and position. */
    public Compilation compile(Translation translation, List<SourceFile> sources) {
        Optional<Compilation> joined = inParts(translation, sources);
        // A part may only echo an error that lies in another, so one run on all files reports them.
        Compilation whole = joined.filter(classes -> !classes.hasErrors())
                .orElseGet(() -> backend.compile(translation, sources, review));
        if (joined.filter(Compilation::hasErrors).isPresent() && !whole.hasErrors()) {
            Fallbacks.take("the classes cannot be made in parts: " + joined.get().diagnostics(), null);
        }
        Map<SourceFile, Integer> order = new HashMap<>();
        sources.forEach(source -> order.putIfAbsent(source, order.size()));
        return whole.with(whole.diagnostics().stream().sorted(Comparator
                .comparing((Diagnostic found) -> order.getOrDefault(found.file(), order.size()))
                .thenComparing(found -> found.region().start())).toList());
    }

    /** Empty where javac must see all files at once: for a module, or to report a class that is declared twice. */
    private Optional<Compilation> inParts(Translation translation, List<SourceFile> sources) {
        if (parts < 2 || sources.stream().anyMatch(source -> source.baseName().equals("module-info"))) {
            return Optional.empty();
        }
        List<List<JavaUnit>> split =
                ParallelParts.of(backend.units(translation, sources), unit -> unit.text().length(), parts);
        if (!Javadoc.mayBeReadWith(backend.options())) {
            split = ParallelParts.map(split, part -> part.stream().map(JavaUnit::withoutJavadoc).toList());
        }
        SourcePath declarations = new SourcePath();
        ParallelParts.map(split, SplitCompilation::stubsOf).forEach(stubs -> stubs.forEach(stub ->
                declarations.addVerbatim(stub.outline(), stub.text())));
        if (declarations.hasNamesakes()) {
            return Optional.empty();
        }
        List<Compilation> results = ParallelParts.map(split, part -> backend.compilePart(part, declarations, review));
        SortedMap<String, byte[]> classes = new TreeMap<>();
        List<Diagnostic> diagnostics = new ArrayList<>(translation.diagnostics());
        for (Compilation result : results) {
            classes.putAll(result.classes());
            diagnostics.addAll(result.diagnostics());
        }
        return Optional.of(new Compilation(classes, new TreeMap<>(), diagnostics,
                results.stream().flatMap(result -> result.notes().stream()).distinct().toList()));
    }

    private static List<Stub> stubsOf(List<JavaUnit> units) {
        return ParsedJava.all(units.stream().map(JavaUnit::text).toList()).stream().map(Stub::of).toList();
    }
}
