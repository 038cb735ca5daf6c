package org.rangedsl.ide.migrate;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.SourceFile;

/**
 * A migration that has been worked out and compiled, but not carried out.
 *
 * @param unchanged how many files stay Java because they have too little to gain
 * @param notes what the user must know of single files, such as why one stays Java
 * @param newSourceLevel the source level that the build must set, if it has none yet and needs one
 * @param errors why it cannot be done; then there are no files
 */
public record MigrationPlan(List<MigratedFile> files, int unchanged, List<String> notes,
        OptionalInt newSourceLevel, List<Diagnostic> errors) {

    public static MigrationPlan refused(List<Diagnostic> errors) {
        return new MigrationPlan(List.of(), 0, List.of(), OptionalInt.empty(), errors);
    }

    /** This plan and one for other files, as one. Neither may have errors. */
    public MigrationPlan and(MigrationPlan other) {
        return new MigrationPlan(Stream.concat(files.stream(), other.files.stream()).toList(),
                unchanged + other.unchanged, Stream.concat(notes.stream(), other.notes.stream()).toList(),
                IntStream.concat(newSourceLevel.stream(), other.newSourceLevel.stream()).min(), List.of());
    }

    /** The sources as they will be. */
    public List<SourceFile> applyTo(List<SourceFile> sources) {
        Map<Path, SourceFile> results = files.stream()
                .collect(Collectors.toMap(file -> file.original().path(), MigratedFile::result));
        Set<Path> targets = files.stream().map(MigratedFile::target).collect(Collectors.toSet());
        return sources.stream()
                .filter(source -> results.containsKey(source.path()) || !targets.contains(source.path()))
                .map(source -> results.getOrDefault(source.path(), source)).toList();
    }

    /** Lines that count the files and the rewrites, and then the notes. */
    public List<String> summary(Direction direction, boolean isDone) {
        return Stream.concat(direction.counts(this, isDone).stream(), notes.stream()).toList();
    }
}
