package org.rangedsl.ide.refactoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rangedsl.ide.names.Entity;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.ide.names.Occurrence.Role;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.navigation.Usages;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.scoping.PatternProperty;

/** Renames a type, member or variable in the sources of both languages, and in the links of their comments. */
public final class Rename {
    private final Lookup lookup;
    private final Occurrence selected;
    private final Entity entity;
    private final String newName;

    private Rename(Lookup lookup, Occurrence selected, String typedName) {
        this.lookup = lookup;
        this.selected = selected;
        this.entity = selected.entity();
        // Renaming the property "size" renames "getSize" and keeps the "get".
        int prefix = entity.name().length() - selected.region().length();
        this.newName = selected.role() != Role.PROPERTY || prefix <= 0 || typedName.isEmpty() ? typedName
                : entity.name().substring(0, prefix) + Character.toUpperCase(typedName.charAt(0))
                        + typedName.substring(1);
    }

    public static ChangePlan plan(Lookup lookup, int offset, String newName) {
        return lookup.names().at(offset).map(name -> new Rename(lookup, name, newName))
                .map(rename -> ChangePlan.refusalOf(rename.newName).orElseGet(rename::plan))
                .orElseGet(() -> ChangePlan.refused("There is no name here that can be renamed."));
    }

    private ChangePlan plan() {
        Usages usages = Usages.of(lookup, entity);
        if (!isDeclaredInProject(usages)) {
            return ChangePlan.refused("'" + entity.name() + "' is declared outside the project's sources, or overrides"
                    + " a method that is.");
        }
        Map<Path, List<Edit>> edits = new LinkedHashMap<>();
        Map<Path, Path> moves = new LinkedHashMap<>();
        usages.byFile().forEach((file, occurrences) -> {
            edits.put(file.path(), new ArrayList<>(occurrences.stream().map(this::edit).toList()));
            if (file.baseName().equals(entity.name()) && occurrences.stream().anyMatch(Rename::declaresTopLevelType)) {
                moves.put(file.path(), file.path().resolveSibling(
                        newName + file.path().getFileName().toString().substring(entity.name().length())));
            }
        });
        new DocumentedNames(lookup, usages).of(entity).forEach((file, names) -> names.forEach(name ->
                edits.computeIfAbsent(file.path(), path -> new ArrayList<>()).add(new Edit(name, newName))));
        ChangePlan plan = new ChangePlan(edits, moves, Map.of(), List.of(), List.of());
        if (moves.values().stream().anyMatch(path -> lookup.project().source(path).isPresent())) {
            return ChangePlan.refused("'" + newName + "' is taken: there is a file of that name.");
        }
        Trial trial = new Trial(lookup.project(), lookup.cancel());
        Set<Path> users = new LinkedHashSet<>();
        entity.address().ifPresent(address -> {
            users.addAll(trial.usersOf(address.typeNames()));
            lookup.project().sources().stream().filter(file -> file.text().contains(entity.name())
                            || address.namesTopLevelType() && file.text().contains(newName))
                    .forEach(file -> users.add(file.path()));
        });
        return trial.checkStrictly(plan.warning(trial.twiceDeclared(usages.byFile().keySet())), users,
                "The new name is taken, or the old one is needed.");
    }

    /** Implicit constructors are declared nowhere, but then their class is. */
    private static boolean isDeclaredInProject(Usages usages) {
        List<Entity> declared = usages.byFile().values().stream().flatMap(List::stream)
                .filter(found -> found.role() == Role.DECLARATION).map(Occurrence::entity).toList();
        Set<String> keys = declared.stream().map(Entity::key).collect(Collectors.toSet());
        return !declared.isEmpty() && declared.stream().allMatch(member -> keys.containsAll(member.family()));
    }

    private static boolean declaresTopLevelType(Occurrence occurrence) {
        return occurrence.role() == Role.DECLARATION
                && occurrence.entity().address().filter(Entity.Address::namesTopLevelType).isPresent();
    }

    private Edit edit(Occurrence occurrence) {
        boolean shortened = occurrence.role() == Role.PROPERTY && occurrence.region().length() < entity.name().length();
        return new Edit(occurrence.region(), shortened ? PatternProperty.nameOf(newName) : newName);
    }
}
