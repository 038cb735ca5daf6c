package org.rangedsl.compiler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rangedsl.backend.JavacException;
import org.rangedsl.backend.JavacMessages;
import org.rangedsl.code.Rendering;
import org.rangedsl.javac.AttributedText;
import org.rangedsl.javac.JavacSession;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Semantics;

/** Translates {@code .rdsl} files into Java. The one compiler behind every front end; thread-safe. */
public final class RangeDslCompiler {
    private enum Goal {
        TRANSLATION, ANALYSIS, TYPES
    }

    public Translation translate(CompileRequest request) {
        return LargeStack.call(() -> run(request, Goal.TRANSLATION, semantics -> { }));
    }

    /**
     * Translates for an editor: adds the Java compiler's errors, and shows the types of each {@code .rdsl} source, even
     * of one with syntax errors.
     *
     * @param inspector is called on another thread; what it is given is valid only during the call
     */
    public Translation analyze(CompileRequest request, Consumer<Semantics> inspector) {
        return LargeStack.call(() -> run(request, Goal.ANALYSIS, inspector));
    }

    /** Shows the types as {@link #analyze} does, and spends no time on checks or on Java. */
    public void inspect(CompileRequest request, Consumer<Semantics> inspector) {
        LargeStack.call(() -> run(request, Goal.TYPES, inspector));
    }

    private static Translation run(CompileRequest request, Goal goal, Consumer<Semantics> inspector) {
        List<SourceFile> sources = request.sources().stream().filter(source -> !source.isJava()).toList();
        if (sources.isEmpty()) {
            return new Translation(List.of(), List.of());
        }
        try {
            return run(sources, request, goal, inspector);
        } catch (JavacException | CancellationException e) {
            throw e;
        } catch (IllegalStateException crash) {
            return new Translation(List.of(), explain(crash, sources, request));
        }
    }

    /** javac does not survive every error, and the error is what matters; one of syntax most of all. */
    private static List<Diagnostic> explain(IllegalStateException crash, List<SourceFile> sources,
            CompileRequest request) {
        List<Diagnostic> errors = new ArrayList<>();
        Stream.concat(request.sources().stream(), request.context().stream())
                .filter(source -> !source.baseName().endsWith("-info"))
                .forEach(source -> errors.addAll(SourceParser.parse(source).errors()));
        if (!errors.isEmpty()) {
            return errors;
        }
        if (!(crash instanceof Rounds.GaveUp gaveUp)) {
            throw crash;
        }
        return !gaveUp.errors().isEmpty() ? gaveUp.errors() : sources.stream()
                .map(source -> Diagnostic.error(source, Region.at(0), DiagnosticCode.INTERNAL, "the Java compiler "
                        + "crashed on this file or on one that it uses; mend any other error first")).toList();
    }

    private static Translation run(List<SourceFile> sources, CompileRequest request, Goal goal,
            Consumer<Semantics> inspector) {
        Map<SourceFile, List<Diagnostic>> diagnostics = new HashMap<>();
        Map<SourceFile, GeneratedFile> generated = new HashMap<>();
        InternalErrors failures = new InternalErrors(error -> diagnostics.put(error.file(), List.of(error)));
        List<GeneratedFile> files;
        Supplier<List<SyntaxTree>> parsing = startParsing(sources, request);
        try (JavacSession javac = new JavacSession(request)) {
            javac.warmUp();
            List<SyntaxTree> trees = parsing.get();
            trees.forEach(tree -> diagnostics.put(tree.file(), tree.errors()));
            Workspace workspace = new Workspace(request, javac, trees);
            List<SyntaxTree> wanted = trees.stream().filter(tree -> goal != Goal.TRANSLATION || tree.isComplete())
                    .toList();
            new Rounds(workspace, request).run(wanted, typed -> {
                SourceFile file = typed.semantics().tree().file();
                if (goal != Goal.TYPES) {
                    diagnostics.put(file, Verdict.of(typed));
                    if (diagnostics.get(file).stream().noneMatch(Diagnostic::isError)) {
                        generated.put(file, generate(typed));
                    }
                }
                inspector.accept(typed.semantics());
            }, failures);
            files = sources.stream().map(generated::get).filter(Objects::nonNull).toList();
            for (JavaPass pass : Language.PASSES) {
                files = pass.apply(files, workspace::attribute);
            }
            if (goal == Goal.ANALYSIS && !files.isEmpty()) {
                addJavaErrors(files, workspace, diagnostics);
            }
        }
        return new Translation(files, sources.stream().flatMap(source -> diagnostics.get(source).stream()
                .sorted(Comparator.comparingInt(diagnostic -> diagnostic.region().start()))).toList());
    }

    private static void addJavaErrors(List<GeneratedFile> files, Workspace workspace,
            Map<SourceFile, List<Diagnostic>> diagnostics) {
        List<AttributedText> texts = workspace.attribute(files.stream().map(GeneratedFile::text).toList());
        for (int i = 0; i < files.size(); i++) {
            GeneratedFile file = files.get(i);
            diagnostics.put(file.source(), Stream.concat(diagnostics.get(file.source()).stream(), texts.get(i).errors()
                    .stream().map(error -> JavacMessages.about(file, error.diagnostic())).distinct()).toList());
        }
    }

    /** Other threads start on the files at once; the caller joins in when it asks for the result. */
    private static Supplier<List<SyntaxTree>> startParsing(List<SourceFile> sources, CompileRequest request) {
        SyntaxTree[] trees = new SyntaxTree[sources.size()];
        AtomicInteger next = new AtomicInteger();
        Supplier<Void> parser = () -> {
            for (int i = next.getAndIncrement(); i < trees.length; i = next.getAndIncrement()) {
                request.checkCancelled();
                trees[i] = SourceParser.parse(sources.get(i));
            }
            return null;
        };
        int helpers = Math.min(trees.length, Runtime.getRuntime().availableProcessors() - 1);
        List<CompletableFuture<Void>> others = Stream.generate(() -> LargeStack.start(parser)).limit(helpers).toList();
        return () -> {
            parser.get();
            others.forEach(LargeStack::join);
            return List.of(trees);
        };
    }

    private static GeneratedFile generate(Rounds.Typed typed) {
        SyntaxTree tree = typed.semantics().tree();
        JavaWriter writer = new JavaWriter(typed.semantics(), Language.CONSTRUCTS, JavaWriter.Phase.FINAL);
        Rendering java = Rendering.of(writer.file(typed.implicitImports()), tree.file(), Rendering.Layout.INDENTED);
        List<String> typeNames = tree.root().getTypes().stream().map(TypeDeclaration::getName).toList();
        return new GeneratedFile(tree.file(), tree.packageName(), typeNames, java.text(), java.trace());
    }
}
