package org.rangedsl.ide.refactoring;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.SourceTypes;

/**
 * A refactoring that has been worked out, but not carried out.
 *
 * @param moves the files that get another name or folder, after the edits
 * @param created new files, with their text
 * @param warnings what the user must hear first: new errors, and changes of meaning
 * @param errors why it cannot be done; then it changes nothing
 * @param traced those of the edits and new files that hold moved text
 */
public record ChangePlan(Map<Path, List<Edit>> edits, Map<Path, Path> moves, Map<Path, String> created,
        List<String> warnings, List<String> errors, List<TracedEdit> traced) {
    public ChangePlan(Map<Path, List<Edit>> edits, Map<Path, Path> moves, Map<Path, String> created,
            List<String> warnings, List<String> errors) {
        this(edits, moves, created, warnings, errors, List.of());
    }

    public static ChangePlan refused(String reason) {
        return new ChangePlan(Map.of(), Map.of(), Map.of(), List.of(), List.of(reason));
    }

    static ChangePlan of(SourceFile file, List<Edit> edits, List<String> warnings) {
        return new ChangePlan(Map.of(file.path(), edits), Map.of(), Map.of(), warnings, List.of());
    }

    /** Edits of one file, with the imports for the types that they write. */
    static ChangePlan of(SourceFile file, List<TracedEdit> edits, SourceTypes types) {
        return of(file, types.withImports(edits.stream().map(TracedEdit::edit).toList()), List.of()).tracing(edits);
    }

    static Optional<ChangePlan> refusalOf(String name) {
        return SourceVersion.isIdentifier(name) && SourceVersion.isName(name) ? Optional.empty()
                : Optional.of(refused("'" + name + "' is not a name."));
    }

    ChangePlan warning(List<String> more) {
        return new ChangePlan(edits, moves, created,
                Stream.concat(warnings.stream(), more.stream()).distinct().toList(), errors, traced);
    }

    ChangePlan tracing(List<TracedEdit> more) {
        return new ChangePlan(edits, moves, created, warnings, errors,
                Stream.concat(traced.stream(), more.stream()).toList());
    }

    /** The text that a file has afterwards, which knows where its parts come from. */
    NewText textAfter(SourceFile file) {
        return new NewText().copy(file, new Region(0, file.text().length()),
                edits.getOrDefault(file.path(), List.of()), traced);
    }

    NewText textOfCreated(Path path) {
        return traced.stream().filter(each -> each.file().equals(path)).map(TracedEdit::text).findFirst()
                .orElseGet(() -> new NewText().add(created.get(path)));
    }

    /** The project as it would be afterwards. */
    public Project applyTo(Project project) {
        Stream<SourceFile> kept = project.sources().stream().map(file ->
                !edits.containsKey(file.path()) && !moves.containsKey(file.path()) ? file : new SourceFile(
                        pathAfter(file.path()), Edit.apply(file.text(), edits.getOrDefault(file.path(), List.of()))));
        return new Project(Stream.concat(kept, created.entrySet().stream()
                .map(file -> new SourceFile(file.getKey(), file.getValue()))).toList(), project.environment());
    }

    Path pathAfter(Path path) {
        return moves.getOrDefault(path, path);
    }
}
