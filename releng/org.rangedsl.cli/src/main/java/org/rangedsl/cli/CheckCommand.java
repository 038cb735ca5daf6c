package org.rangedsl.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.rangedsl.backend.Compilation;
import org.rangedsl.backend.JavaBackend;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code rdsl check}. */
@Command(name = "check", description = "Reports all errors, the Java compiler's too, and writes nothing.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Inputs inputs;

    @Override
    public Integer call() throws IOException {
        // Classes are made and dropped, because only that finds such errors as a method that is too large.
        Compilation compilation = inputs.job().compile(JavaBackend.FileNames.STRICT);
        return DiagnosticPrinter.print(compilation.diagnostics(), spec.commandLine().getErr());
    }
}
