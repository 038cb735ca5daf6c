package org.rangedsl.scoping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.Region;
import org.rangedsl.model.FieldDeclaration;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.Variable;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Binder;
import org.rangedsl.typing.Semantics;

/**
 * The local variables and parameters of a file, and where each is in scope. It needs no types, so it does not see a
 * field that a local or anonymous class inherits, which would hide a variable around that class.
 */
public final class LocalScopes {
    private static final Binder<EObject, LocalScopes> OF_FILE = (root, semantics) -> new LocalScopes(root);

    private final EObject root;
    /** By name and then by where a stretch of the scope starts. */
    private final Map<String, NavigableMap<Integer, Stretch>> stretches = new HashMap<>();

    /**
     * A part of the scope of a variable.
     *
     * @param hidden the stretch of the same name around this one, or null
     */
    private record Stretch(Variable variable, Region region, Stretch hidden) {
    }

    public LocalScopes(EObject root) {
        this.root = root;
        JavaVariableScopes java = new JavaVariableScopes();
        List<Stretch> all = new ArrayList<>();
        for (Variable variable : Nodes.all(root, Variable.class)) {
            List<Region> scope = variable instanceof PatternVariable own ? List.of(new Region(Nodes.region(own).start(),
                    Nodes.region(PatternVariableScopes.ownerOf(own)).end())) : java.of(variable);
            scope.forEach(region -> all.add(new Stretch(variable, region, null)));
        }
        all.removeIf(stretch -> stretch.variable.getName() == null || stretch.variable.getName().equals("_"));
        all.sort(Comparator.comparingInt(stretch -> stretch.region.start()));
        for (Stretch stretch : all) {
            String name = stretch.variable.getName();
            Stretch outer = innermost(name, stretch.region.start());
            stretches.computeIfAbsent(name, key -> new TreeMap<>())
                    .put(stretch.region.start(), new Stretch(stretch.variable, stretch.region, outer));
        }
    }

    public static LocalScopes of(Semantics semantics) {
        return semantics.bound(OF_FILE, semantics.tree().root());
    }

    /** The variable that a name means at an offset. */
    public Optional<Variable> resolve(String name, int offset) {
        return Optional.ofNullable(innermost(name, offset)).map(Stretch::variable)
                .filter(variable -> !isHiddenByField(variable, offset));
    }

    public Optional<Variable> resolve(SimpleName name) {
        return resolve(name.getName(), Nodes.region(name).start());
    }

    /** The variable that a name means at an offset, and then those that it hides or clashes with. */
    public Stream<Variable> withNamesakes(String name, int offset) {
        return Stream.iterate(innermost(name, offset), Objects::nonNull, Stretch::hidden).map(Stretch::variable);
    }

    /** The variables in scope at an offset, the last declared first. */
    public List<Variable> visibleAt(int offset) {
        return stretches.keySet().stream().flatMap(name -> resolve(name, offset).stream())
                .sorted(Comparator.comparingInt(variable -> -Nodes.region(variable).start())).toList();
    }

    private Stretch innermost(String name, int offset) {
        Map.Entry<Integer, Stretch> latest =
                stretches.getOrDefault(name, Collections.emptyNavigableMap()).floorEntry(offset);
        Stretch stretch = latest == null ? null : latest.getValue();
        while (stretch != null && !stretch.region.contains(offset)) {
            stretch = stretch.hidden;
        }
        return stretch;
    }

    private boolean isHiddenByField(Variable variable, int offset) {
        int declared = Nodes.region(variable).start();
        for (EObject outer = Nodes.at(root, offset); !Nodes.region(outer).contains(declared);
                outer = outer.eContainer()) {
            if (outer instanceof TypeBody body && fieldsOf(body).anyMatch(field -> field != variable
                    && variable.getName().equals(field.getName()))) {
                return true;
            }
        }
        return false;
    }

    private static Stream<Variable> fieldsOf(TypeBody body) {
        return body.getMembers().stream().flatMap(member ->
                member instanceof FieldDeclaration field ? field.getVariables().stream() : Stream.empty());
    }
}
