package org.rangedsl.ide.navigation;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.names.Entity;
import org.rangedsl.ide.names.NameIndex;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.scoping.PatternProperty;

/**
 * Where an entity, and all that must keep one name with it, is declared and used.
 *
 * @param family the keys of those entities
 * @param byFile in the project's order, without the files that have none
 * @param indexes all names of at least those files
 */
public record Usages(Set<String> family, Map<SourceFile, List<Occurrence>> byFile, Map<SourceFile, NameIndex> indexes) {
    public static Usages of(Lookup lookup, Entity entity) {
        Map<SourceFile, NameIndex> indexes = indexes(lookup, entity);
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
        for (SourceFile file : lookup.project().sources()) {
            List<Occurrence> found = indexes.getOrDefault(file, NameIndex.EMPTY).all().stream()
                    .filter(occurrence -> family.contains(occurrence.entity().key())).toList();
            if (!found.isEmpty()) {
                byFile.put(file, found);
            }
        }
        return new Usages(family, byFile, indexes);
    }

    private static Map<SourceFile, NameIndex> indexes(Lookup lookup, Entity entity) {
        String property = PatternProperty.nameOf(entity.name());
        List<SourceFile> others = lookup.project().sources().stream().filter(file -> file != lookup.file()
                && !isLocal(entity) && Stream.of(entity.name(), property).anyMatch(file.text()::contains)).toList();
        Map<SourceFile, NameIndex> indexes = new HashMap<>(Lookup.indexes(lookup.project(), others, lookup.cancel()));
        indexes.put(lookup.file(), lookup.names());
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
