package org.rangedsl.build;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rangedsl.backend.Compilation;
import org.rangedsl.backend.JavaBackend;
import org.rangedsl.compiler.BuildReport;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.driver.Pipeline;
import org.rangedsl.driver.Settings;

/**
 * Makes class files in memory, under javac's own options. Only the last run of javac gets them all: RangeDSL reads the
 * sources and the libraries as if they were in no module.
 */
public record ClassCompiler(CompileRequest request) {
    private static final String WARNINGS_FAIL = "-Werror";

    /** The classes of all sources. */
    public Compilation compileAll() {
        Settings settings = Settings.of(Settings.Goal.COMPILATION).compilingIn(forJavac());
        return new Pipeline(arguments().has("--patch-module") ? settings.onThreads(1) : settings).run(forTyping())
                .compilation();
    }

    /** Whether some sources can be compiled against the class files of the others. */
    boolean mayCompileSome() {
        return request.environment().processors().isEmpty() && !arguments().has("--patch-module")
                && descriptor().isEmpty();
    }

    /** Takes a jar with the classes of the other sources. */
    Compilation compileSome(AffectedSources affected, Path others) throws IOException {
        Pipeline pipeline = new Pipeline(Settings.of(Settings.Goal.TRANSLATION));
        Retranslation run = Retranslation.run(forTyping(), affected, files -> pipeline.run(files).translation());
        Translation translation = new Translation(List.copyOf(run.generated().values()), run.diagnostics());
        JavaBackend backend = new JavaBackend(Stream.concat(Stream.of(others), request.classPath().stream()).toList(),
                forJavac().javacOptions());
        return backend.compile(translation, request.sources().stream().filter(affected.files()::contains).toList());
    }

    /** What is to be said of a compilation, and whether its classes may be used. */
    public BuildReport report(Compilation compilation, List<SourceFile> compiled) {
        List<Diagnostic> diagnostics = compilation.diagnostics().stream().filter(found -> found.isError()
                || found.code() == DiagnosticCode.JAVA || !arguments().has("-nowarn")).toList();
        List<String> notes = new ArrayList<>(compilation.notes());
        boolean failsForWarnings = arguments().has(WARNINGS_FAIL) && !compilation.hasErrors()
                && (!diagnostics.isEmpty() || notes.stream().anyMatch(note -> note.startsWith(Compilation.WARNING)));
        if (failsForWarnings) {
            notes.add("error: warnings found and -Werror specified");
        }
        return new BuildReport(compiled, diagnostics, notes, !compilation.hasErrors() && !failsForWarnings);
    }

    /** The request, with every library on its class path, and only the options that choose the platform. */
    CompileRequest forTyping() {
        Environment given = request.environment();
        Environment flat = new Environment(
                Stream.concat(given.classPath().stream(), arguments().libraries().stream()).distinct().toList(),
                arguments().platformOptions(), given.sourceLevel(), given.processors());
        return new CompileRequest(request.sources(), List.of(), ModuleOptions.adapt(new BuildRequest(request.sources(),
                List.of(), flat, descriptor(), StandardCharsets.UTF_8, JavaCheck.NONE, request.cancel())),
                request.cancel());
    }

    private Environment forJavac() {
        Environment given = request.environment();
        return new Environment(given.classPath(),
                given.javacOptions().stream().filter(option -> !option.equals(WARNINGS_FAIL)).toList(),
                given.sourceLevel(), given.processors());
    }

    private Optional<String> descriptor() {
        return request.sources().stream().filter(source -> source.baseName().equals("module-info"))
                .map(SourceFile::text).findFirst();
    }

    private JavacArguments arguments() {
        return JavacArguments.of(request.javacOptions(), Path.of(""));
    }
}
