package org.rangedsl.matching.decisions;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rangedsl.matching.model.Condition;
import org.rangedsl.matching.model.TestedType;
import org.rangedsl.matching.model.ValueDomain;

/**
 * What a reference can still be.
 *
 * @param bounds the types that it has unless it is null, without their supertypes
 * @param refuted the types that it does not have
 */
public record TypeKnowledge(List<TestedType> bounds, Set<TestedType> refuted, ValueDomain.Nullness nullness)
        implements ValueKnowledge {
    static TypeKnowledge of(ValueDomain.Reference domain) {
        List<TestedType> bounds = List.of();
        for (TestedType bound : domain.bounds()) {
            bounds = with(bounds, bound);
        }
        return new TypeKnowledge(bounds, domain.impossible(), domain.nullness());
    }

    public TypeKnowledge confirm(TestedType type) {
        return new TypeKnowledge(with(bounds, type), refuted, ValueDomain.Nullness.NEVER_NULL);
    }

    TypeKnowledge refute(Collection<TestedType> types) {
        Set<TestedType> all = new LinkedHashSet<>(refuted);
        all.addAll(types);
        return new TypeKnowledge(bounds, all, nullness);
    }

    /** A test is never taken to succeed because it is the last of a sealed type's subtypes: more may be added. */
    @Override
    public Condition decide(Condition.Test test) {
        TestedType type = ((Condition.Instance) test).type();
        if (!implies(bounds, type)) {
            return example(with(bounds, type), new HashSet<>()).isPresent() ? test : Condition.FALSE;
        }
        if (nullness == ValueDomain.Nullness.NEVER_NULL) {
            return Condition.TRUE;
        }
        return isRefuted(bounds) ? Condition.FALSE : test;
    }

    @Override
    public Likelihood likelihood() {
        if (example().isPresent()) {
            return Likelihood.ORDINARY;
        }
        return nullness == ValueDomain.Nullness.NULLABLE ? Likelihood.NULL : Likelihood.NOVEL;
    }

    /** The most specific types of some object that fits. */
    public Optional<List<TestedType>> example() {
        return example(bounds, new HashSet<>());
    }

    private Optional<List<TestedType>> example(List<TestedType> types, Set<List<TestedType>> tried) {
        if (isRefuted(types) || isContradictory(types)) {
            return Optional.empty();
        }
        TestedType sealed = types.stream().filter(type -> !type.permitted().isEmpty()).findFirst().orElse(null);
        if (sealed == null) {
            return Optional.of(types);
        }
        // Sealed interfaces can form diamonds, whose paths multiply.
        if (!tried.add(types)) {
            return Optional.empty();
        }
        for (TestedType subtype : sealed.permitted()) {
            Optional<List<TestedType>> found = example(with(types, subtype), tried);
            if (found.isPresent()) {
                return found;
            }
        }
        return sealed.isConcrete() && types.size() == 1 ? Optional.of(types) : Optional.empty();
    }

    private boolean isRefuted(List<TestedType> types) {
        for (TestedType type : types) {
            for (TestedType ancestor : type.ancestors()) {
                if (refuted.contains(ancestor)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isContradictory(List<TestedType> types) {
        for (int first = 0; first < types.size(); first++) {
            for (int second = 0; second < first; second++) {
                if (types.get(first).excludes(types.get(second))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean implies(List<TestedType> types, TestedType wanted) {
        for (TestedType type : types) {
            if (type.isSubtypeOf(wanted)) {
                return true;
            }
        }
        return false;
    }

    private static List<TestedType> with(List<TestedType> types, TestedType added) {
        if (implies(types, added)) {
            return types;
        }
        List<TestedType> all = new ArrayList<>(types);
        all.removeIf(added::isSubtypeOf);
        all.add(added);
        return all;
    }
}
