package org.rangedsl.ide.navigation;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.names.NameIndex;
import org.rangedsl.ide.project.BothLanguages;
import org.rangedsl.ide.project.Project;

/** The names of one file of either language, and the project in which others are looked up. */
public record Lookup(Project project, SourceFile file, NameIndex names, CancelIndicator cancel) {
    public static Lookup of(Analysis analysis) {
        return new Lookup(analysis.project(), analysis.file(), analysis.facts().names(), CancelIndicator.NullImpl);
    }

    /** Ends with a {@code CancellationException} once it is cancelled, as all searches from it do. */
    public static Lookup of(Project project, SourceFile file, CancelIndicator cancel) {
        Project current = project.with(List.of(file));
        return new Lookup(current, file, indexes(current, List.of(file), cancel).getOrDefault(file, NameIndex.EMPTY),
                cancel);
    }

    /** The same search from another file of the project. */
    public Lookup in(SourceFile other) {
        return other == file ? this : of(project, other, cancel);
    }

    /** A file that the compiler cannot look into is left out. */
    public static Map<SourceFile, NameIndex> indexes(Project project, List<SourceFile> files, CancelIndicator cancel) {
        Map<SourceFile, NameIndex> indexes = new ConcurrentHashMap<>();
        BothLanguages.of(project, files).inspect(cancel, (file, types) -> indexes.put(file, NameIndex.of(types)));
        return indexes;
    }
}
