package org.rangedsl.ide.navigation;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.names.Entity;
import org.rangedsl.ide.names.NameIndex;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.ide.project.Project;
import org.rangedsl.scoping.PatternProperty;

/**
 * Where an entity, and all that must keep one name with it, is declared and used.
 *
 * @param family the keys of those entities
 * @param byFile in the project's order, without the files that have none
 */
public record Usages(Set<String> family, Map<SourceFile, List<Occurrence>> byFile) {

    public static Usages of(Analysis analysis, Entity entity) {
        Map<SourceFile, NameIndex> indexes = indexes(analysis, entity);
        List<Entity> namesakes = indexes.values().stream().flatMap(index -> index.all().stream())
                .map(Occurrence::entity).filter(other -> other.name().equals(entity.name())).distinct().toList();
        Set<String> family = new HashSet<>(entity.family());
        int known = 0;
        while (known < family.size()) {
            known = family.size();
            namesakes.stream().map(Entity::family).filter(other -> !Collections.disjoint(other, family))
                    .forEach(family::addAll);
        }
        Map<SourceFile, List<Occurrence>> byFile = new LinkedHashMap<>();
        for (SourceFile file : analysis.project().sources()) {
            List<Occurrence> found = indexes.getOrDefault(file, NameIndex.EMPTY).all().stream()
                    .filter(occurrence -> family.contains(occurrence.entity().key())).toList();
            if (!found.isEmpty()) {
                byFile.put(file, found);
            }
        }
        return new Usages(family, byFile);
    }

    private static Map<SourceFile, NameIndex> indexes(Analysis analysis, Entity entity) {
        Map<SourceFile, NameIndex> indexes = new HashMap<>(Map.of(analysis.file(), analysis.facts().names()));
        String property = PatternProperty.nameOf(entity.name());
        // Java is RangeDSL, so a .java file can be looked into under another name.
        Map<SourceFile, SourceFile> originals = new LinkedHashMap<>();
        for (SourceFile file : analysis.project().sources()) {
            if (file != analysis.file() && (file.text().contains(entity.name()) || file.text().contains(property))) {
                originals.put(file.isJava() ? new SourceFile(file.path().resolveSibling(
                        file.path().getFileName() + SourceFile.EXTENSION), file.text()) : file, file);
            }
        }
        Project project = analysis.project();
        Set<SourceFile> searched = Set.copyOf(originals.values());
        new Project(project.sources().stream().filter(file -> !searched.contains(file)).toList(), project.environment())
                .inspect(isLocal(entity) ? List.of() : List.copyOf(originals.keySet()),
                        semantics -> indexes.put(originals.get(semantics.tree().file()), NameIndex.of(semantics)));
        return indexes;
    }

    /** A method of a local class can still be tied to other files by what it overrides. */
    private static boolean isLocal(Entity entity) {
        return entity.address().isEmpty() && entity.family().size() == 1;
    }

    public int count() {
        return byFile.values().stream().mapToInt(List::size).sum();
    }
}
