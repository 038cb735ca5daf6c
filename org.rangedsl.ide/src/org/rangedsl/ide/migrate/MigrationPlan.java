package org.rangedsl.ide.migrate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.SourceFile;

/**
 * A migration that has been worked out and compiled, but not carried out.
 *
 * @param unchanged how many files stay Java because they have nothing to gain
 * @param skipped the files that stay Java for another reason, with that reason
 * @param newSourceLevel the source level that the build must set, if it has none yet and needs one
 * @param errors why it cannot be done; then there are no files
 */
public record MigrationPlan(List<MigratedFile> files, int unchanged, Map<Path, String> skipped,
        OptionalInt newSourceLevel, List<Diagnostic> errors) {

    public static MigrationPlan refused(List<Diagnostic> errors) {
        return new MigrationPlan(List.of(), 0, Map.of(), OptionalInt.empty(), errors);
    }

    /** This plan and one for other files, as one. Neither may have errors. */
    public MigrationPlan and(MigrationPlan other) {
        Map<Path, String> allSkipped = new TreeMap<>(skipped);
        allSkipped.putAll(other.skipped);
        return new MigrationPlan(Stream.concat(files.stream(), other.files.stream()).toList(),
                unchanged + other.unchanged, allSkipped,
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

    /** Lines that count the files and the rewrites, and name the files that were skipped. */
    public List<String> summary(boolean isDone) {
        List<String> lines = new ArrayList<>();
        lines.add(files.isEmpty() ? "Nothing to migrate."
                : (isDone ? "Migrated " : "Would migrate ") + count(files.size()) + " to RangeDSL.");
        files.stream().flatMap(file -> file.rewrites().stream())
                .collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting()))
                .forEach((kind, count) -> lines.add(String.format(Locale.ROOT, "%7d  %s", count, kind.result())));
        if (unchanged > 0) {
            lines.add("Left as Java, with nothing to gain: " + count(unchanged) + ".");
        }
        skipped.forEach((path, reason) -> lines.add("Left as Java: " + path + ", because " + reason + "."));
        return lines;
    }

    private static String count(int files) {
        return files + (files == 1 ? " file" : " files");
    }
}
