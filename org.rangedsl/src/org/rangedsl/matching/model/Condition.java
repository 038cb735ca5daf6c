package org.rangedsl.matching.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** What is left to check of a pattern. Left to right is always a safe order in which to check it. */
public sealed interface Condition {
    Condition TRUE = new All(List.of());
    Condition FALSE = new Any(List.of());

    /** A condition about one place. */
    sealed interface Leaf extends Condition {
        AccessPath place();
    }

    /** A leaf that can fail. */
    sealed interface Test extends Leaf {
    }

    /** The place holds an object of the type. */
    record Instance(AccessPath place, TestedType type) implements Test {
    }

    /** The place holds one of the ordinals. */
    record Within(AccessPath place, Intervals ordinals) implements Test {
    }

    /** Always holds, and gives a variable its value. */
    record Bind(AccessPath place, int variable) implements Leaf {
    }

    /** A conjunction. */
    record All(List<Condition> operands) implements Condition {
    }

    /** A disjunction. */
    record Any(List<Condition> operands) implements Condition {
    }

    /** A negation. */
    record Not(Condition operand) implements Condition {
    }

    static Condition all(List<Condition> operands) {
        List<Condition> flat = new ArrayList<>();
        for (Condition operand : operands) {
            if (operand == FALSE) {
                return FALSE;
            }
            flat.addAll(operand.conjuncts());
        }
        List<Condition> merged = merge(flat, sets -> sets.stream().skip(1).reduce(sets.get(0), Intervals::intersect));
        return merged.isEmpty() ? TRUE : merged.size() == 1 ? merged.get(0) : new All(merged);
    }

    static Condition any(List<Condition> operands) {
        List<Condition> flat = new ArrayList<>();
        for (Condition operand : operands) {
            if (operand == TRUE) {
                return TRUE;
            }
            flat.addAll(operand instanceof Any any ? any.operands() : List.of(operand));
        }
        List<Condition> merged = merge(flat, Intervals::union);
        return merged.isEmpty() ? FALSE : merged.size() == 1 ? merged.get(0) : new Any(merged);
    }

    static Condition not(Condition operand) {
        if (operand == TRUE || operand == FALSE) {
            return operand == TRUE ? FALSE : TRUE;
        }
        if (operand instanceof Within within) {
            return new Within(within.place(), within.ordinals().complement());
        }
        return operand instanceof Not not ? not.operand() : new Not(operand);
    }

    /** Folds all comparisons of a place into the first. */
    private static List<Condition> merge(List<Condition> operands, Function<List<Intervals>, Intervals> fold) {
        Map<AccessPath, List<Intervals>> sets = new LinkedHashMap<>();
        List<Condition> merged = new ArrayList<>(operands.size());
        for (Condition operand : operands) {
            if (operand instanceof Within within) {
                List<Intervals> same = sets.computeIfAbsent(within.place(), place -> new ArrayList<>());
                same.add(within.ordinals());
                if (same.size() > 1) {
                    continue;
                }
            }
            merged.add(operand);
        }
        merged.replaceAll(operand -> operand instanceof Within within && sets.get(within.place()).size() > 1
                ? new Within(within.place(), fold.apply(sets.get(within.place()))) : operand);
        return merged;
    }

    default List<Condition> conjuncts() {
        return this instanceof All all ? all.operands() : List.of(this);
    }

    default List<Condition> operands() {
        return this instanceof Not not ? List.of(not.operand()) : List.of();
    }

    default void forEachLeaf(Consumer<Leaf> action) {
        if (this instanceof Leaf leaf) {
            action.accept(leaf);
        }
        operands().forEach(operand -> operand.forEachLeaf(action));
    }

    /** Replaces tests by what is known of them. Gives this very object if nothing changes. */
    default Condition rewrite(Function<Test, Condition> known) {
        if (this instanceof Leaf) {
            return this instanceof Test test ? known.apply(test) : this;
        }
        List<Condition> rewritten = new ArrayList<>(operands().size());
        boolean changed = false;
        for (Condition operand : operands()) {
            Condition next = operand.rewrite(known);
            changed |= next != operand;
            rewritten.add(next);
        }
        if (!changed) {
            return this;
        }
        if (this instanceof Not) {
            return not(rewritten.get(0));
        }
        return this instanceof All ? all(rewritten) : any(rewritten);
    }

    /** The leftmost test; empty once only bindings are left. */
    default Optional<Test> firstTest() {
        if (this instanceof Test test) {
            return Optional.of(test);
        }
        for (Condition operand : operands()) {
            Optional<Test> test = operand.firstTest();
            if (test.isPresent()) {
                return test;
            }
        }
        return Optional.empty();
    }
}
