package org.rangedsl.ide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.backend.JavaBackend;
import org.rangedsl.backend.Mentions;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.RangeDslCompiler;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;

/**
 * What the compiler makes of one file of a project.
 *
 * @param diagnostics RangeDSL's own, then the Java compiler's
 * @param generated the file's Java, unless it has an error of RangeDSL's own
 */
public record Analysis(Project project, SourceFile file, List<Diagnostic> diagnostics,
        Optional<GeneratedFile> generated) {
    private static final Map<SourceFile, Mentions> MENTIONS = Collections.synchronizedMap(new WeakHashMap<>());

    /** Ends with a {@code CancellationException} once it is cancelled. */
    public static Analysis of(Project project, SourceFile file, CancelIndicator cancel) {
        List<SourceFile> sources = withProviders(project, file);
        Translation translation = new RangeDslCompiler().translate(
                new CompileRequest(sources, List.of(), project.classPath(), project.javacOptions(), cancel));
        List<Diagnostic> diagnostics =
                new JavaBackend(project.classPath(), project.javacOptions()).check(translation, sources);
        return new Analysis(project, file, diagnostics.stream().filter(found -> found.file() == file).toList(),
                translation.files().stream().filter(generated -> generated.source() == file).findFirst());
    }

    private static List<SourceFile> withProviders(Project project, SourceFile file) {
        Map<SourceFile, Mentions> others = new HashMap<>();
        project.sources().stream().filter(source -> !source.path().equals(file.path()))
                .forEach(source -> others.put(source, MENTIONS.computeIfAbsent(source, Mentions::of)));
        Set<SourceFile> providers = Mentions.providers(Mentions.of(file).used(), others);
        List<SourceFile> sources = new ArrayList<>(List.of(file));
        project.sources().stream().filter(providers::contains).forEach(sources::add);
        return sources;
    }
}
