package org.rangedsl.ide.refactoring;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.names.DeclarationFinder;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.syntax.DocLinks;
import org.rangedsl.ide.text.Edit;

/** Fits copies of {@code .rdsl} files to their new names and packages. Files copied together use each other. */
public final class CopiedSources {
    private CopiedSources() {
    }

    /**
     * The edits of copies that still have the text of their originals.
     *
     * @param copies by the original, which may be in either language
     */
    public static ChangePlan plan(Project project, Map<SourceFile, Relocation.Destination> copies,
            CancelIndicator cancel) {
        Set<Path> targets = copies.values().stream().map(Relocation.Destination::path).collect(Collectors.toSet());
        Project before = new Project(project.sources().stream().filter(file -> !targets.contains(file.path())).toList(),
                project.environment());
        Map<SourceFile, SourceFile> renamed = new LinkedHashMap<>();
        Map<Path, Relocation.Destination> destinations = new LinkedHashMap<>();
        copies.forEach((original, target) -> {
            SourceFile file = renamed(original, target.path().getFileName(), before, cancel);
            renamed.put(original, file);
            destinations.put(file.path(), target);
        });
        Map<Path, List<Edit>> relocated = Relocation.editsWithin(before.with(List.copyOf(renamed.values())),
                destinations, cancel);
        Map<Path, List<Edit>> edits = new LinkedHashMap<>();
        renamed.forEach((original, file) -> {
            String text = Edit.apply(file.text(), relocated.getOrDefault(file.path(), List.of()));
            if (!original.isJava() && !text.equals(original.text())) {
                edits.put(copies.get(original).path(), Edit.between(original.text(), text));
            }
        });
        return new ChangePlan(edits, Map.of(), Map.of(), List.of(), List.of());
    }

    /** The copy as it would be beside its original. */
    private static SourceFile renamed(SourceFile original, Path fileName, Project project, CancelIndicator cancel) {
        Path path = original.path().resolveSibling(fileName);
        String name = new SourceFile(path, "").baseName();
        if (name.equals(original.baseName()) || !SourceVersion.isIdentifier(name) || !SourceVersion.isName(name)) {
            return new SourceFile(path, original.text());
        }
        String packageName = DeclarationFinder.topLevel(original).packageName();
        Stream<Region> inCode = Lookup.of(project, original, cancel).names().all().stream()
                .filter(use -> use.entity().address().filter(type -> type.namesTopLevelType()
                        && type.packageName().equals(packageName)).isPresent()).map(Occurrence::region);
        Stream<Region> inComments = DocLinks.in(original).stream().flatMap(link -> link.types().stream());
        return new SourceFile(path, Edit.apply(original.text(), Stream.concat(inCode, inComments)
                .filter(place -> place.in(original.text()).equals(original.baseName()))
                .map(place -> new Edit(place, name)).toList()));
    }
}
