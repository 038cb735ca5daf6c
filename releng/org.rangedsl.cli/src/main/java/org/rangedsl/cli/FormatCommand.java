package org.rangedsl.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.formatting.SourceFormatter;
import org.rangedsl.ide.formatting.StyleSettings;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.io.AtomicOutput;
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
        SourceReader reader = new SourceReader(encoding, "--encoding");
        Sources sources = Sources.read(files, reader);
        List<Diagnostic> errors = new ArrayList<>(sources.diagnostics());
        Map<SourceFile, SourceFormatter> formatters = formattersOf(sources.files());
        Map<Path, String> texts = Progress.during(() -> "formatting", () -> changedTexts(formatters, errors));
        Map<Path, byte[]> changed = new LinkedHashMap<>();
        for (Map.Entry<Path, String> text : texts.entrySet()) {
            Path file = text.getKey();
            changed.put(file.toRealPath(), reader.encodeLike(Files.readAllBytes(file), text.getValue()));
            spec.commandLine().getOut().println(file);
        }
        if (!isCheck) {
            AtomicOutput.write(changed);
        }
        int status = DiagnosticPrinter.print(errors, spec.commandLine().getErr());
        return isCheck && !changed.isEmpty() ? Rdsl.SOURCE_ERRORS : status;
    }

    private Map<SourceFile, SourceFormatter> formattersOf(List<SourceFile> files) throws IOException {
        Optional<Map<String, String>> given = profile == null ? Optional.empty()
                : Optional.of(StyleSettings.profileIn(profile));
        Map<Path, SourceFormatter> byFolder = new HashMap<>();
        Map<SourceFile, SourceFormatter> formatters = new LinkedHashMap<>();
        for (SourceFile file : files) {
            Path folder = file.path().getParent();
            if (!byFolder.containsKey(folder)) {
                byFolder.put(folder, new SourceFormatter(given.isPresent() ? given.get()
                        : StyleSettings.profileFor(file.path()).orElse(Map.of())));
            }
            formatters.put(file, byFolder.get(folder));
        }
        return formatters;
    }

    /** Adds to the errors why a file cannot be formatted. */
    private static Map<Path, String> changedTexts(Map<SourceFile, SourceFormatter> formatters,
            List<Diagnostic> errors) {
        Map<Path, String> texts = new LinkedHashMap<>();
        formatters.forEach((file, formatter) -> {
            try {
                String text = Edit.apply(file.text(), formatter.format(file));
                if (!text.equals(file.text())) {
                    texts.put(file.path(), text);
                }
            } catch (SourceFormatter.Refusal e) {
                errors.addAll(e.errors());
            }
        });
        return texts;
    }
}
