package org.rangedsl.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code rdsl build}. */
@Command(name = "build", description = "Writes class files, for the .java files among the paths too.",
        footer = JavacOptions.HELP)
final class BuildCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Inputs inputs;

    @Mixin
    private JavacOptions javac;

    @Option(names = "-d", required = true, paramLabel = "DIR", description = "The folder for the class files.")
    private Path output;

    @Override
    public Integer call() throws IOException {
        return DiagnosticPrinter.print(inputs.job(inputs.filesBeside(output), javac).build(output),
                spec.commandLine().getErr());
    }
}
