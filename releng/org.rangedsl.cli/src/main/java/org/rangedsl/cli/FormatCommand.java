package org.rangedsl.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.rangedsl.ide.formatting.FormatJob;
import org.rangedsl.io.SourceReader;
import org.rangedsl.io.Sources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rdsl format}. */
@Command(name = "format", description = "Lays out .rdsl files with Eclipse's formatter, in place.")
final class FormatCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "PATH", description = ".rdsl files, and folders of them.")
    private List<Path> paths;

    @Option(names = "--check", description = "Writes nothing. Lists the files that would change, and then fails.")
    private boolean isCheck;

    @Option(names = "--profile", paramLabel = "FILE", description = "A formatter profile that Eclipse has exported."
            + " Default: the settings of the Eclipse project around each file, or else Eclipse's built-in profile.")
    private Path profile;

    @Option(names = {"--encoding", "-encoding"}, paramLabel = "NAME", converter = SourceOptions.Encodings.class,
            description = "The encoding of sources without a byte-order mark. Default: UTF-8.")
    private Charset encoding = StandardCharsets.UTF_8;

    @Override
    public Integer call() throws IOException {
        List<Path> files = Job.find(paths).stream().filter(file -> Sources.isRangeDsl(file) || paths.contains(file))
                .toList();
        FormatJob job = new FormatJob(new SourceReader(encoding, "--encoding"), Optional.ofNullable(profile));
        FormatJob.Result result = Progress.duringIo(() -> "formatting", () -> job.run(files));
        result.changed().keySet().forEach(spec.commandLine().getOut()::println);
        if (!isCheck) {
            result.write();
        }
        int status = DiagnosticPrinter.print(result.errors(), spec.commandLine().getErr());
        return isCheck && !result.changed().isEmpty() ? Rdsl.SOURCE_ERRORS : status;
    }
}
