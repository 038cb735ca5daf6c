package org.rangedsl.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code rdsl check}. */
@Command(name = "check", description = "Reports all errors, the Java compiler's too, and writes nothing.",
        footer = JavacOptions.HELP)
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Inputs inputs;

    @Mixin
    private JavacOptions javac;

    @Override
    public Integer call() throws IOException {
        return DiagnosticPrinter.print(inputs.job(inputs.files(), javac).check(),
                spec.commandLine().getErr());
    }
}
