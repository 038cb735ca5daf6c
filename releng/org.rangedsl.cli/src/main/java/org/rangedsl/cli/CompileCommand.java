package org.rangedsl.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.io.AtomicOutput;
import org.rangedsl.io.JavaText;
import org.rangedsl.io.OutputClashes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code rdsl compile}. */
@Command(name = "compile", description = "Writes the Java of each .rdsl file, in package folders.")
final class CompileCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Inputs inputs;

    @Option(names = "-d", required = true, paramLabel = "DIR", description = "The folder for the .java files.")
    private Path output;

    @Option(names = "--view", description = "Writes the Java view for linters instead: it has the lines and comments of"
            + " its source, and needs no class path, but does not compile.")
    private boolean isView;

    @Override
    public Integer call() throws IOException {
        Job job = inputs.job(inputs.filesBeside(output), List.of());
        Translation translation = isView ? job.views() : job.translate();
        List<Diagnostic> diagnostics = new ArrayList<>(translation.diagnostics());
        diagnostics.addAll(OutputClashes.among(translation.files(), Map.of()));
        int status = DiagnosticPrinter.print(diagnostics, spec.commandLine().getErr());
        if (status == Rdsl.SUCCESS) {
            Map<Path, byte[]> files = new LinkedHashMap<>();
            for (GeneratedFile file : translation.files()) {
                files.put(output.resolve(file.relativePath()), JavaText.encode(file.text(), job.encoding()));
            }
            requireNoSource(files.keySet(), job.sources().files());
            AtomicOutput.write(files);
        }
        return status;
    }

    private static void requireNoSource(Set<Path> targets, List<SourceFile> sources) throws IOException {
        Set<Path> taken = new HashSet<>();
        for (SourceFile source : sources) {
            taken.add(source.path().toRealPath());
        }
        for (Path target : targets) {
            if (Files.exists(target) && taken.contains(target.toRealPath())) {
                throw new CommandFailure(target + " is among the sources and would be overwritten; give -d a folder"
                        + " of its own");
            }
        }
    }
}
