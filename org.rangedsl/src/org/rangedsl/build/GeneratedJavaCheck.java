package org.rangedsl.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rangedsl.backend.JavaBackend;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;

/** Asks the Java compiler about new output before the build's own does, which would point at the generated files. */
final class GeneratedJavaCheck {
    private GeneratedJavaCheck() {
    }

    /** Errors only. Those in {@code .java} files are included when they may be the cause of one in a translation. */
    static List<Diagnostic> errors(BuildRequest request, Retranslation run, BuildState before, OutputFolder folder)
            throws IOException {
        if (run.generated().isEmpty()) {
            return List.of();
        }
        List<SourceFile> along = new ArrayList<>();
        for (SourceFile source : run.needs(run.translated())) {
            Optional<BuildState.Output> output = before.entry(source).flatMap(BuildState.Entry::output);
            if (output.isPresent()) {
                Path file = folder.root().resolve(output.get().path());
                along.add(new SourceFile(file, Files.readString(file, request.encoding())));
            } else {
                along.add(source);
            }
        }
        List<GeneratedFile> files = List.copyOf(run.generated().values());
        Set<Diagnostic> own = Set.copyOf(run.diagnostics());
        List<Diagnostic> errors = new JavaBackend(request.environment().classPath(),
                request.environment().javacOptions())
                .check(new Translation(files, run.diagnostics()), along).stream()
                .filter(diagnostic -> diagnostic.isError() && !own.contains(diagnostic))
                .toList();
        return errors.stream().allMatch(error -> error.file().isJava()) ? List.of() : errors;
    }
}
