package org.rangedsl.ide.project;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.typing.Semantics;

/**
 * Shows files of either language to the compiler. Java is RangeDSL, so a {@code .java} file goes under another name.
 *
 * @param originals by the file that the compiler gets
 */
public record BothLanguages(Project rest, Map<SourceFile, SourceFile> originals) {
    public static BothLanguages of(Project project, List<SourceFile> files) {
        Map<SourceFile, SourceFile> originals = new LinkedHashMap<>();
        for (SourceFile file : files) {
            if (!file.baseName().endsWith("-info")) {
                originals.put(!file.isJava() ? file
                        : new SourceFile(file.path().resolve(file.baseName() + SourceFile.EXTENSION), file.text()),
                        file);
            }
        }
        Set<Path> shown = originals.values().stream().map(SourceFile::path).collect(Collectors.toSet());
        return new BothLanguages(new Project(project.sources().stream().filter(file -> !shown.contains(file.path()))
                .toList(), project.environment()), originals);
    }

    /** The inspector is given each original with its types. */
    public void inspect(CancelIndicator cancel, BiConsumer<SourceFile, Semantics> inspector) {
        if (!originals.isEmpty()) {
            rest.inspect(List.copyOf(originals.keySet()), cancel,
                    semantics -> inspector.accept(originals.get(semantics.tree().file()), semantics));
        }
    }

    /** As {@link #inspect}, and gives the errors in the originals. */
    public List<Diagnostic> errors(CancelIndicator cancel, BiConsumer<SourceFile, Semantics> inspector) {
        return originals.isEmpty() ? List.of() : rest.analyze(List.copyOf(originals.keySet()), cancel,
                        semantics -> inspector.accept(originals.get(semantics.tree().file()), semantics))
                .diagnostics().stream().filter(Diagnostic::isError).map(error -> Diagnostic.error(
                        originals.get(error.file()), error.region(), error.code(), error.message())).toList();
    }
}
