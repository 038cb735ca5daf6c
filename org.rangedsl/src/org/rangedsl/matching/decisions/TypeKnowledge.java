package org.rangedsl.matching.decisions;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rangedsl.matching.model.Condition;
import org.rangedsl.matching.model.Domain;
import org.rangedsl.matching.model.Type;

/**
 * What a reference can still be.
 *
 * @param bounds the types that it has unless it is null, without their supertypes
 * @param refuted the types that it does not have
 */
public record TypeKnowledge(List<Type> bounds, Set<Type> refuted, Domain.Nullness nullness) implements Knowledge {
    static TypeKnowledge of(Domain.Reference domain) {
        List<Type> bounds = List.of();
        for (Type bound : domain.bounds()) {
            bounds = with(bounds, bound);
        }
        return new TypeKnowledge(bounds, domain.impossible(), domain.nullness());
    }

    public TypeKnowledge confirm(Type type) {
        return new TypeKnowledge(with(bounds, type), refuted, Domain.Nullness.NEVER_NULL);
    }

    TypeKnowledge refute(Collection<Type> types) {
        Set<Type> all = new LinkedHashSet<>(refuted);
        all.addAll(types);
        return new TypeKnowledge(bounds, all, nullness);
    }

    /** A test is never taken to succeed because it is the last of a sealed type's subtypes: more may be added. */
    @Override
    public Condition decide(Condition.Test test) {
        Type type = ((Condition.Instance) test).type();
        if (!implies(bounds, type)) {
            return example(with(bounds, type), new HashSet<>()).isPresent() ? test : Condition.FALSE;
        }
        if (nullness == Domain.Nullness.NEVER_NULL) {
            return Condition.TRUE;
        }
        return isRefuted(bounds) ? Condition.FALSE : test;
    }

    @Override
    public Likelihood likelihood() {
        if (example().isPresent()) {
            return Likelihood.ORDINARY;
        }
        return nullness == Domain.Nullness.NULLABLE ? Likelihood.NULL : Likelihood.NOVEL;
    }

    /** The most specific types of some object that fits. */
    public Optional<List<Type>> example() {
        return example(bounds, new HashSet<>());
    }

    private Optional<List<Type>> example(List<Type> types, Set<List<Type>> tried) {
        if (isRefuted(types) || isContradictory(types)) {
            return Optional.empty();
        }
        Type sealed = types.stream().filter(type -> !type.permitted().isEmpty()).findFirst().orElse(null);
        if (sealed == null) {
            return Optional.of(types);
        }
        // Sealed interfaces can form diamonds, whose paths multiply.
        if (!tried.add(types)) {
            return Optional.empty();
        }
        for (Type subtype : sealed.permitted()) {
            Optional<List<Type>> found = example(with(types, subtype), tried);
            if (found.isPresent()) {
                return found;
            }
        }
        return sealed.isConcrete() && types.size() == 1 ? Optional.of(types) : Optional.empty();
    }

    private boolean isRefuted(List<Type> types) {
        for (Type type : types) {
            for (Type ancestor : type.ancestors()) {
                if (refuted.contains(ancestor)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isContradictory(List<Type> types) {
        for (int first = 0; first < types.size(); first++) {
            for (int second = 0; second < first; second++) {
                if (types.get(first).excludes(types.get(second))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean implies(List<Type> types, Type wanted) {
        for (Type type : types) {
            if (type.isSubtypeOf(wanted)) {
                return true;
            }
        }
        return false;
    }

    private static List<Type> with(List<Type> types, Type added) {
        if (implies(types, added)) {
            return types;
        }
        List<Type> all = new ArrayList<>(types);
        all.removeIf(added::isSubtypeOf);
        all.add(added);
        return all;
    }
}
