package org.rangedsl.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.rangedsl.backend.Compilation;
import org.rangedsl.backend.JavaBackend;
import org.rangedsl.compiler.Environment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rdsl run}, up to the point where the program starts. */
@Command(name = "run", description = "Compiles a file and those that it uses in memory, and runs its main method.")
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private SourceOptions options;

    @Parameters(index = "0", paramLabel = "FILE",
            description = "A .rdsl or .java file, or a script that starts with #!.")
    private Path file;

    @Parameters(index = "1..*", paramLabel = "ARG", description = "The program's arguments.")
    private List<String> arguments = List.of();

    private Optional<Launch> launch = Optional.empty();

    @Override
    public Integer call() throws IOException {
        Rdsl.Outcome outcome = prepare(file, arguments, options, spec.commandLine().getErr());
        launch = outcome.launch();
        return outcome.status();
    }

    static Rdsl.Outcome prepare(Path file, List<String> arguments, SourceOptions options, PrintWriter err)
            throws IOException {
        List<Path> files = ProgramSources.of(file, options.encoding());
        Environment environment = options.environment(List.of());
        RunCache.Slot slot = RunCache.slotOf(files, options.encoding(), environment);
        // What a processor reads is not known, so its results are not kept.
        boolean isCached = environment.processors().isEmpty();
        Optional<CompiledProgram> program = isCached ? slot.load() : Optional.empty();
        if (program.isEmpty()) {
            Job job = Job.read(files, options, List.of());
            Compilation compilation = job.compile(JavaBackend.FileNames.FREE);
            if (compilation.hasErrors()) {
                return new Rdsl.Outcome(DiagnosticPrinter.print(compilation.diagnostics(), err), Optional.empty());
            }
            String mainClass = MainClasses.choose(compilation.classes(), job.sources().files().get(0));
            program = Optional.of(
                    new CompiledProgram(mainClass, compilation.files(),
                            DiagnosticPrinter.render(compilation.diagnostics())));
            // A file that was saved again meanwhile must not be filed under its earlier content.
            if (isCached && slot.equals(RunCache.slotOf(files, options.encoding(), environment))) {
                slot.store(program.get());
            }
        }
        return new Rdsl.Outcome(Rdsl.SUCCESS,
                Optional.of(new Launch(program.get(), environment.classPath(), arguments)));
    }

    /** The program, once the command has succeeded. */
    Optional<Launch> launch() {
        return launch;
    }
}
