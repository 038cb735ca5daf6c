package org.rangedsl.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.rangedsl.io.IoFailures;
import org.rangedsl.javac.Fallbacks;
import org.rangedsl.javac.JavacException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code rdsl} command: its subcommands, and how their failures are reported. */
@Command(name = "rdsl", mixinStandardHelpOptions = true, scope = ScopeType.INHERIT,
        versionProvider = Rdsl.Version.class,
        description = "Compiles RangeDSL: Java with ranges, patterns, spans and interpolated strings.",
        footer = "%nExit status: 0 for success, 1 for errors in the source, 2 for a wrong call.",
        subcommands = {RunCommand.class, CompileCommand.class, BuildCommand.class, CheckCommand.class,
            FormatCommand.class, MigrateCommand.class, EjectCommand.class, ClasspathCommand.class, NewCommand.class,
            LspCommand.class, WorkbenchCommand.class, CommandLine.HelpCommand.class})
final class Rdsl {
    static final int SUCCESS = 0;
    static final int SOURCE_ERRORS = 1;
    static final int WRONG_CALL = 2;

    private final Streams streams;

    /**
     * Where commands print.
     *
     * @param source standard output too, but for source text, which must not lose characters that the locale lacks
     */
    record Streams(PrintWriter out, PrintWriter source, PrintWriter err) {
    }

    /** An exit status, or the program that is to run now and decide it. */
    record Outcome(int status, Optional<Launch> launch) {
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"rdsl " + Installation.version() + " (Java " + Runtime.version().feature() + ")"};
        }
    }

    private Rdsl(Streams streams) {
        this.streams = streams;
    }

    Streams streams() {
        return streams;
    }

    static Outcome execute(Streams streams, String... arguments) {
        PrintWriter err = streams.err();
        try {
            return isPlainRun(arguments) ? run(err, arguments) : parseAndExecute(streams, arguments);
        } catch (OutOfMemoryError e) {
            err.println("rdsl: error: out of memory; allow more, as with RDSL_JAVA_OPTS=-Xmx4g");
            return new Outcome(WRONG_CALL, Optional.empty());
        } finally {
            streams.out().flush();
            streams.source().flush();
            err.flush();
        }
    }

    /** Whether a call is {@code run FILE ARG...}. It goes around the option parser, which is slow to set up. */
    static boolean isPlainRun(String... arguments) {
        return arguments.length > 1 && arguments[0].equals("run") && !arguments[1].startsWith("-");
    }

    private static Outcome run(PrintWriter err, String... arguments) {
        try {
            return RunCommand.prepare(Path.of(arguments[1]), List.of(arguments).subList(2, arguments.length),
                    new SourceOptions(), err);
        } catch (IOException | RuntimeException e) {
            return new Outcome(report(e, err), Optional.empty());
        }
    }

    private static Outcome parseAndExecute(Streams streams, String... arguments) {
        CommandLine line = new CommandLine(new Rdsl(streams)).setOut(streams.out()).setErr(streams.err())
                .setOverwrittenOptionsAllowed(true)
                .setParameterExceptionHandler((failure, all) -> report(failure))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, streams.err()));
        // What follows the file of a run belongs to the program, be it an option or a word that starts with @.
        CommandLine run = line.getSubcommands().get("run").setStopAtPositional(true);
        line.setExpandAtFiles(arguments.length == 0 || !arguments[0].equals("run"));
        int status = line.execute(arguments);
        return new Outcome(status, run.<RunCommand>getCommand().launch());
    }

    private static int report(ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        command.getErr().println("rdsl: error: " + failure.getMessage());
        UnmatchedArgumentException.printSuggestions(failure, command.getErr());
        if (command.getParent() == null) {
            command.usage(command.getErr());
        } else {
            command.getErr().println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return WRONG_CALL;
    }

    private static int report(Exception failure, PrintWriter err) {
        Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
        if (cause instanceof IOException io) {
            err.println("rdsl: error: " + IoFailures.describe(io));
            return WRONG_CALL;
        }
        if (List.of(CommandFailure.class, JavacException.class, InvalidPathException.class)
                .contains(cause.getClass())) {
            err.println("rdsl: error: " + cause.getMessage());
            return WRONG_CALL;
        }
        err.println("rdsl: error: a fault in RangeDSL itself: " + cause + " [internal]");
        if (!Fallbacks.areFaultsThrown()) {
            err.println("Please report it, with what the same call prints when RDSL_DEBUG=1 is set.");
        } else {
            cause.printStackTrace(err);
        }
        return SOURCE_ERRORS;
    }
}
