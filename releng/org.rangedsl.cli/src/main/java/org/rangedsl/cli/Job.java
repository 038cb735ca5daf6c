package org.rangedsl.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rangedsl.backend.Compilation;
import org.rangedsl.backend.JavaBackend;
import org.rangedsl.build.ClassCompiler;
import org.rangedsl.compiler.BuildReport;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.RangeDslBuilder;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Trace;
import org.rangedsl.compiler.Translation;
import org.rangedsl.driver.Outcome;
import org.rangedsl.driver.Pipeline;
import org.rangedsl.driver.Settings;
import org.rangedsl.ide.checks.JavaView;
import org.rangedsl.io.SourceReader;
import org.rangedsl.io.Sources;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.SyntaxTree;

/** Sources that have been read, and what they are compiled against. */
record Job(Sources sources, Charset encoding, Environment environment) {

    /** The sources at and below the paths; refuses a call that cannot be what the user meant. */
    static List<Path> find(List<Path> paths) throws IOException {
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw new NoSuchFileException(path.toString());
            }
            if (!Files.isDirectory(path) && !Sources.isSource(path)) {
                throw new CommandFailure(path + ": not a .rdsl or .java file");
            }
        }
        List<Path> files = Sources.find(paths);
        if (files.isEmpty()) {
            throw new CommandFailure("no .rdsl or .java file in "
                    + paths.stream().map(Path::toString).collect(Collectors.joining(", ")));
        }
        return files;
    }

    static Job read(List<Path> files, SourceOptions options, List<String> javacOptions) throws IOException {
        Installation.requireCompiler();
        Sources sources = Sources.read(files, new SourceReader(options.encoding(), "--encoding"));
        return new Job(sources, options.encoding(), options.environment(javacOptions));
    }

    Translation translate() {
        return sources.diagnostics().isEmpty() ? run(Settings.of(Settings.Goal.TRANSLATION)).translation()
                : new Translation(List.of(), sources.diagnostics());
    }

    /** The files that linters are shown. */
    Translation views() {
        List<GeneratedFile> views = new ArrayList<>();
        List<Diagnostic> errors = new ArrayList<>(sources.diagnostics());
        for (SourceFile file : sources.files().stream().filter(source -> !source.isJava()).toList()) {
            SyntaxTree tree = LargeStack.call(() -> SourceParser.parse(file));
            String view = JavaView.of(file, environment.sourceLevel());
            errors.addAll(tree.errors());
            views.add(new GeneratedFile(file, tree.packageName(), List.of(), view, Trace.identity(view.length())));
        }
        return new Translation(views, errors);
    }

    Compilation compile(JavaBackend.FileNames names) {
        return sources.diagnostics().isEmpty() ? run(Settings.of(Settings.Goal.COMPILATION).with(names)).compilation()
                : new Compilation(new TreeMap<>(), sources.diagnostics());
    }

    /**
     * Reports all that {@link #build} would. It makes the classes, since only that finds a method that is too large.
     */
    BuildReport check() {
        ClassCompiler compiler = new ClassCompiler(request());
        return report(() -> compiler.report(compiler.compileAll(), sources.files()));
    }

    /** What a build remembers lies in the cache, so that the folder has only classes. */
    BuildReport build(Path classes) {
        return report(() -> new RangeDslBuilder(classes, Installation.stateOf(classes)).compile(request()));
    }

    private BuildReport report(Progress.FileWork<BuildReport> work) {
        return sources.diagnostics().isEmpty() ? Progress.duringIo(this::stage, work)
                : new BuildReport(List.of(), sources.diagnostics(), List.of(), false);
    }

    private Outcome run(Settings settings) {
        return Progress.during(this::stage, () -> new Pipeline(settings).run(request()));
    }

    private CompileRequest request() {
        return CompileRequest.in(environment, sources.files());
    }

    private String stage() {
        int count = sources.files().size();
        return "compiling " + count + (count == 1 ? " file" : " files");
    }
}
