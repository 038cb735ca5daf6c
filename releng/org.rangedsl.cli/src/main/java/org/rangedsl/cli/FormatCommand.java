package org.rangedsl.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.formatting.FormatJob;
import org.rangedsl.ide.formatting.FormatStyle;
import org.rangedsl.ide.formatting.SourceFormatter;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.io.SourceReader;
import org.rangedsl.io.Sources;
import org.rangedsl.io.UnreadableSourceException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code rdsl format}. */
@Command(name = "format", description = "Lays out .rdsl files in the project's style, in place.")
final class FormatCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @ParentCommand
    private Rdsl rdsl;

    @Parameters(arity = "1..*", paramLabel = "PATH", description = ".rdsl files, and folders of them. With -, standard"
            + " input is formatted to standard output.")
    private List<Path> paths;

    @Option(names = "--check", description = "Writes nothing. Lists the files that would change, and then fails.")
    private boolean isCheck;

    @Option(names = "--style", paramLabel = "NAME", description = "eclipse, google, aosp or palantir. Default: what the"
            + " build around each file uses, or else eclipse.")
    private String style;

    @Option(names = "--profile", paramLabel = "FILE", description = "A formatter profile that Eclipse has exported."
            + " Default: the settings of the Eclipse project around each file, or else Eclipse's built-in profile.")
    private Path profile;

    @Option(names = {"--encoding", "-encoding"}, paramLabel = "NAME", converter = SourceOptions.Encodings.class,
            description = "The encoding of sources without a byte-order mark. Default: UTF-8.")
    private Charset encoding = StandardCharsets.UTF_8;

    @Override
    public Integer call() throws IOException {
        FormatJob job = new FormatJob(new SourceReader(encoding, "--encoding"),
                style == null ? Optional.empty() : Optional.of(FormatStyle.named(style)), Optional.ofNullable(profile));
        if (paths.equals(List.of(Path.of("-")))) {
            return filter(job);
        }
        List<Path> files = Job.find(paths).stream().filter(file -> Sources.isRangeDsl(file) || paths.contains(file))
                .toList();
        FormatJob.Result result = Progress.duringIo(() -> "formatting", () -> job.run(files));
        result.changed().keySet().forEach(spec.commandLine().getOut()::println);
        if (!isCheck) {
            result.write();
        }
        int status = DiagnosticPrinter.print(result.errors(), spec.commandLine().getErr());
        return isCheck && !result.changed().isEmpty() ? Rdsl.SOURCE_ERRORS : status;
    }

    /** For tools such as Spotless, which pass the text as UTF-8. The project is the one around the current folder. */
    private int filter(FormatJob job) throws IOException {
        List<Diagnostic> errors;
        try {
            SourceFile file = new SourceReader(StandardCharsets.UTF_8, "--encoding")
                    .decode(Path.of("input.rdsl"), System.in.readAllBytes());
            List<Edit> edits = job.formatterFor(file.path()).format(file);
            rdsl.streams().source().print(isCheck ? "" : Edit.apply(file.text(), edits));
            return isCheck && !edits.isEmpty() ? Rdsl.SOURCE_ERRORS : Rdsl.SUCCESS;
        } catch (SourceFormatter.Refusal e) {
            errors = e.errors();
        } catch (UnreadableSourceException e) {
            errors = List.of(e.diagnostic());
        }
        return DiagnosticPrinter.print(errors, spec.commandLine().getErr());
    }
}
