package org.rangedsl.ide.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.advice.TypeCatalogue;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.driver.Draft;
import org.rangedsl.ide.assists.Assist;
import org.rangedsl.ide.assists.AssistFinder;
import org.rangedsl.ide.names.NameIndex;
import org.rangedsl.ide.project.Project;
import org.rangedsl.typing.Semantics;

/**
 * What the compiler makes of one file of a project. It is immutable, and holds on to nothing of the compiler.
 *
 * @param project with this text of the file
 * @param diagnostics RangeDSL's own, and the Java compiler's errors
 * @param fixes for each diagnostic, perhaps none
 * @param generated the file's Java; if it has errors, that of its other members
 */
public record Analysis(Project project, SourceFile file, List<Diagnostic> diagnostics,
        Map<Diagnostic, List<Action>> fixes, Optional<GeneratedFile> generated, Facts facts) {

    /** What the other services need of the file's types. */
    public record Facts(NameIndex names, List<NewConstruct> constructs, List<Assist> assists,
            List<Remarks.Unused> unused) {
        static final Facts NONE = new Facts(NameIndex.EMPTY, List.of(), List.of(), List.of());

        static Facts of(Semantics semantics, Project project) {
            return new Facts(NameIndex.of(semantics), NewConstruct.allIn(semantics), AssistFinder.allIn(semantics),
                    Remarks.unused(semantics.tree(), () -> TypeCatalogue.of(project.sources(), project.classPath()),
                            new CompilerMembers(semantics.symbols())));
        }
    }

    /** Ends with a {@code CancellationException} once it is cancelled. */
    public static Analysis of(Project project, SourceFile file, CancelIndicator cancel) {
        AtomicReference<Facts> facts = new AtomicReference<>(Facts.NONE);
        AtomicReference<Fixes> fixes = new AtomicReference<>(Fixes.NONE);
        AtomicReference<Optional<Draft>> draft = new AtomicReference<>(Optional.empty());
        Project current = project.with(List.of(file));
        Translation translation = project.analyze(List.of(file), cancel, semantics -> {
            facts.set(Facts.of(semantics, current));
            draft.set(Draft.of(semantics));
            fixes.set(Fixes.prepare(current, semantics, facts.get().names()));
        });
        return new Analysis(current, file, translation.diagnostics(), fixes.get().of(translation.diagnostics()),
                translation.files().stream().findFirst().or(() -> draft.get().map(Draft::java)), facts.get());
    }

    /** The text that this analysis saw of a file of its project. */
    public SourceFile source(Path path) {
        return project.requireSource(path);
    }
}
