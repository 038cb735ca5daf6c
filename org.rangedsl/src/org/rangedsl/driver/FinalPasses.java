package org.rangedsl.driver;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Trace;
import org.rangedsl.flattening.Flattener;
import org.rangedsl.javac.AttributedText;
import org.rangedsl.javac.SourcePath;
import org.rangedsl.polishing.Polisher;

/** Takes the lowered files to their final form. javac reads each form, and no call may change its method on the way. */
final class FinalPasses {
    private final SourceSketches workspace;
    private final DiagnosticsByFile findings;
    private final JavaErrors javaErrors;
    private final Map<SourceFile, BoundCalls> expected = new LinkedHashMap<>();
    private final Map<SourceFile, GeneratedFile> files = new HashMap<>();
    private final List<GeneratedFile> drafts = new ArrayList<>();
    private List<String> calledDeclarations = List.of();

    FinalPasses(SourceSketches workspace, DiagnosticsByFile findings, JavaErrors javaErrors) {
        this.javaErrors = javaErrors;
        this.workspace = workspace;
        this.findings = findings;
    }

    void addPlain(GeneratedFile file) {
        files.put(file.source(), file);
    }

    /** Takes a lowered file, and the calls of its last sketch. */
    void add(GeneratedFile file, BoundCalls calls) {
        files.put(file.source(), file);
        expected.put(file.source(), calls);
    }

    /** Takes the Java of a file with errors, which is only checked. */
    void addDraft(GeneratedFile file) {
        drafts.add(file);
    }

    void run(Settings.Optimisation optimisation) {
        List<GeneratedFile> lowered = expected.keySet().stream().map(files::get).toList();
        if (!drafts.isEmpty()) {
            List<AttributedText> checked = workspace.attribute(drafts.stream().map(FinalPasses::javaOf).toList());
            IntStream.range(0, drafts.size()).forEach(i -> javaErrors.note(drafts.get(i), checked.get(i)));
        }
        if (lowered.isEmpty()) {
            return;
        }
        List<AttributedText> texts = workspace.attribute(lowered.stream().map(FinalPasses::javaOf).toList());
        Flattener flattener =
                new Flattener(texts, workspace::isEvidentlyRangeDsl, workspace.declarations().supplements());
        List<Flattener.Result> flattened = new ArrayList<>();
        for (int i = 0; i < lowered.size(); i++) {
            GeneratedFile file = lowered.get(i);
            AttributedText text = texts.get(i);
            SourceFile source = file.source();
            javaErrors.note(file, text);
            findings.guard(source, () -> {
                findings.addAll(expected.get(source).changesIn(BoundCalls.of(text, file.trace()), source,
                        Trace.identity(source.text().length())));
                if (optimisation == Settings.Optimisation.ON) {
                    flattener.flatten(file, text).ifPresent(result -> {
                        flattened.add(result);
                        expected.put(source, BoundCalls.of(text, Trace.identity(file.text().length())));
                    });
                }
            });
        }
        calledDeclarations = flattener.calledDeclarations();
        checkFlattened(flattened, calledDeclarations);
        expected.keySet().forEach(source ->
                findings.guard(source, () -> files.put(source, Polisher.polish(files.get(source)))));
    }

    private void checkFlattened(List<Flattener.Result> flattened, List<String> declarations) {
        List<AttributedText> texts = flattened.isEmpty() ? List.of() : workspace.attribute(Stream
                .concat(flattened.stream().map(result -> javaOf(result.file())),
                        declarations.stream().map(text -> new SourceFile(Path.of("Declarations.java"), text)))
                .toList());
        for (int i = 0; i < flattened.size(); i++) {
            GeneratedFile file = flattened.get(i).file();
            SourceFile source = file.source();
            GeneratedFile lowered = files.put(source, file);
            findings.addAll(expected.get(source).changesIn(BoundCalls.of(texts.get(i), flattened.get(i).trace()),
                    source, lowered.trace()));
            texts.get(i).errors().stream().limit(1).forEach(error -> findings.add(InternalErrors.at(source,
                    Region.at(file.trace().toSource(error.position())),
                    "the optimised Java would not compile: " + error.message())));
        }
    }

    private static SourceFile javaOf(GeneratedFile file) {
        return new SourceFile(file.source().path(), file.text());
    }

    /** The Java of a source, unless it has an error. */
    Optional<GeneratedFile> fileOf(SourceFile source) {
        return Optional.ofNullable(files.get(source)).filter(file -> !findings.hasErrors(source));
    }

    /** The other sources as the final files need to see them, with the twins that they call. */
    SourcePath declarations() {
        return workspace.declarations().with(calledDeclarations);
    }
}
