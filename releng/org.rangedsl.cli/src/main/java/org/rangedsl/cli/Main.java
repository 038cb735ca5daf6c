package org.rangedsl.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.parser.SourceParser;

/** Starts the command line, and then the program that {@code rdsl run} has prepared. */
public final class Main {
    private Main() {
    }

    /** Throws whatever the user's program throws, so that the JVM reports it and exits as it would for that program. */
    public static void main(String[] arguments) throws Throwable {
        Optional<Launch> launch = cachedLaunch(arguments);
        if (launch.isEmpty()) {
            if (arguments.length > 1
                    && List.of("run", "compile", "build", "check", "migrate", "eject").contains(arguments[0])) {
                loadParserMeanwhile();
            }
            Rdsl.Outcome outcome = Rdsl.execute(new Rdsl.Streams(new PrintWriter(System.out),
                    new PrintWriter(System.out, false, StandardCharsets.UTF_8), new PrintWriter(System.err)),
                    arguments);
            if (outcome.launch().isEmpty()) {
                System.exit(outcome.status());
            }
            launch = outcome.launch();
        }
        try {
            launch.get().start();
        } catch (CommandFailure e) {
            System.err.println("rdsl: error: " + e.getMessage());
            System.exit(Rdsl.WRONG_CALL);
        }
    }

    /** Loading the grammar is the longest step of a small compilation, and needs neither options nor sources. */
    private static void loadParserMeanwhile() {
        LargeStack.threads("RangeDSL parser").newThread(() ->
                SourceParser.parse(new SourceFile(Path.of("A.rdsl"), "class A { int b = 1; }"))).start();
    }

    /** A repeated run needs nothing of the compiler, not even its grammar. */
    private static Optional<Launch> cachedLaunch(String[] arguments) {
        if (!Rdsl.isPlainRun(arguments)) {
            return Optional.empty();
        }
        try {
            List<Path> classPath = ClassPaths.withRuntime(System.getenv("CLASSPATH"));
            List<String> rest = Arrays.asList(arguments).subList(2, arguments.length);
            return RunCache.slotOf(ProgramSources.of(Path.of(arguments[1]), StandardCharsets.UTF_8),
                    StandardCharsets.UTF_8, Environment.of(classPath, List.of())).load()
                    .map(program -> new Launch(program, classPath, rest));
        } catch (IOException | UncheckedIOException | InvalidPathException | CommandFailure e) {
            // The full command meets the same failure, and reports it.
            return Optional.empty();
        }
    }
}
