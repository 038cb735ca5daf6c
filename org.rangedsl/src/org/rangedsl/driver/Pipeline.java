package org.rangedsl.driver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rangedsl.advice.Wording;
import org.rangedsl.backend.Compilation;
import org.rangedsl.backend.JavaBackend;
import org.rangedsl.backend.SplitCompilation;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.Processors;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.javac.Fallbacks;
import org.rangedsl.javac.JavaLevel;
import org.rangedsl.javac.JavacCrash;
import org.rangedsl.javac.JavacException;
import org.rangedsl.javac.JavacSession;
import org.rangedsl.javac.SourcePath;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.processing.ProcessorPath;
import org.rangedsl.syntax.SyntaxTree;

/** The order of the compiler's phases. */
public record Pipeline(Settings settings) {
    public Outcome run(CompileRequest request) {
        return LargeStack.call(() -> runHere(request));
    }

    private Outcome runHere(CompileRequest request) {
        List<SourceFile> sources = request.sources().stream().filter(source -> !source.isJava()).toList();
        if (sources.isEmpty() && request.context().isEmpty()) {
            return compile(new Translation(List.of(), List.of()), request, Optional.empty(), 1);
        }
        try {
            return run(sources, request);
        } catch (JavacException | CancellationException e) {
            throw e;
        } catch (IllegalStateException crash) {
            if (Fallbacks.areFaultsThrown()) {
                throw crash;
            }
            return new Outcome(new Translation(List.of(), explain(crash, sources, request)));
        }
    }

    /** Some errors in the sources crash javac. Those are reported in place of the crash, syntax errors first. */
    private static List<Diagnostic> explain(IllegalStateException crash, List<SourceFile> sources,
            CompileRequest request) {
        List<Diagnostic> errors = new ArrayList<>();
        Stream.concat(request.sources().stream(), request.context().stream())
                .filter(source -> !source.baseName().endsWith("-info"))
                .forEach(source -> errors.addAll(SourceParser.parse(source).errors()));
        if (!errors.isEmpty()) {
            if (!(crash instanceof TypingRounds.GaveUp || crash instanceof JavacCrash)) {
                Fallbacks.take("the compiler failed on sources with syntax errors", crash);
            }
            return errors;
        }
        if (!(crash instanceof TypingRounds.GaveUp gaveUp)) {
            throw crash;
        }
        return !gaveUp.errors().isEmpty() ? gaveUp.errors() : sources.stream()
                .map(source -> Diagnostic.error(source, Region.at(0), DiagnosticCode.INTERNAL, "the Java compiler "
                        + "crashed on this file or on one that it uses; mend any other error first")).toList();
    }

    private Outcome run(List<SourceFile> sources, CompileRequest request) {
        Supplier<List<SyntaxTree>> parsing = startParsing(sources, request);
        try (JavacSession javac = new JavacSession(request)) {
            javac.warmUp();
            try (TranslationRun run = new TranslationRun(settings, request, javac, parsing.get())) {
                return finish(run, run.translate(), request);
            }
        }
    }

    private Outcome finish(TranslationRun run, List<GeneratedFile> files, CompileRequest request) {
        if (settings.goal() == Settings.Goal.COMPILATION && !run.hasErrors()) {
            return compile(new Translation(files, run.diagnostics()), request, run.pendingReview(), run.threads());
        }
        if (settings.goal().compareTo(Settings.Goal.CHECK) >= 0) {
            run.addJavaErrors(files);
        }
        List<Diagnostic> all = new ArrayList<>(run.diagnostics());
        if (settings.goal() == Settings.Goal.COMPILATION) {
            all.addAll(run.withoutEchoes(errorsInJavaFiles(request, run.declarations())));
        }
        return new Outcome(new Translation(files, all));
    }

    private List<Diagnostic> errorsInJavaFiles(CompileRequest request, SourcePath declarations) {
        return backend(request, ProcessorPath.onlyLombok(request.environment().processors()))
                .check(new Translation(List.of(), List.of()), request.sources(), declarations);
    }

    private Outcome compile(Translation translation, CompileRequest request, Optional<JavaBackend.Review> review,
            int threads) {
        if (settings.goal() != Settings.Goal.COMPILATION) {
            return new Outcome(translation);
        }
        JavaBackend backend = backend(request, request.environment().processors());
        Compilation compilation = review
                .map(check -> new SplitCompilation(backend, check, threads).compile(translation, request.sources()))
                .orElseGet(() -> backend.compile(translation, request.sources()));
        List<Diagnostic> all = compilation.diagnostics().stream()
                .collect(Collectors.groupingBy(Diagnostic::file, LinkedHashMap::new, Collectors.toList())).entrySet()
                .stream().flatMap(file -> Wording.improve(file.getValue(), file.getKey()).stream()).toList();
        return new Outcome(new Translation(translation.files(), all), compilation.with(all));
    }

    private JavaBackend backend(CompileRequest request, Processors processors) {
        Environment environment = settings.forClasses().orElse(request.environment());
        return new JavaBackend(environment.classPath(), environment.javacOptions(), settings.fileNames(), processors);
    }

    /** Other threads start on the files at once; the caller joins in when it asks for the result. */
    private Supplier<List<SyntaxTree>> startParsing(List<SourceFile> sources, CompileRequest request) {
        SyntaxTree[] trees = new SyntaxTree[sources.size()];
        AtomicInteger next = new AtomicInteger();
        Supplier<Void> parser = () -> {
            for (int i = next.getAndIncrement(); i < trees.length; i = next.getAndIncrement()) {
                request.checkCancelled();
                trees[i] = NewerSyntax.check(settings.parser().apply(sources.get(i)),
                        JavaLevel.of(request.environment()));
            }
            return null;
        };
        int helpers = Math.min(trees.length, settings.threads() - 1);
        List<CompletableFuture<Void>> others = Stream.generate(() -> LargeStack.start(parser)).limit(helpers).toList();
        return () -> {
            parser.get();
            others.forEach(LargeStack::join);
            return List.of(trees);
        };
    }
}
