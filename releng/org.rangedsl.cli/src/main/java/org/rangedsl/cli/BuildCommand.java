package org.rangedsl.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.rangedsl.backend.Compilation;
import org.rangedsl.backend.JavaBackend;
import org.rangedsl.io.AtomicOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code rdsl build}. */
@Command(name = "build", description = "Writes class files, for the .java files among the paths too.")
final class BuildCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Inputs inputs;

    @Option(names = "-d", required = true, paramLabel = "DIR", description = "The folder for the class files.")
    private Path output;

    @Override
    public Integer call() throws IOException {
        Compilation compilation = inputs.jobWritingTo(output).compile(JavaBackend.FileNames.STRICT);
        int status = DiagnosticPrinter.print(compilation.diagnostics(), spec.commandLine().getErr());
        Map<Path, byte[]> files = new LinkedHashMap<>();
        compilation.files().forEach((path, bytes) -> files.put(output.resolve(path), bytes));
        AtomicOutput.write(files);
        return status;
    }
}
