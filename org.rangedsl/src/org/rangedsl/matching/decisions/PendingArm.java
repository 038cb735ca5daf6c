package org.rangedsl.matching.decisions;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rangedsl.matching.model.Condition;
import org.rangedsl.matching.model.MatchedValue;

/** An arm with what is left to check of it. Rows are interned, so identity is equality. */
public final class PendingArm {
    private final int arm;
    private final Condition condition;
    private final Optional<Condition.Test> firstTest;
    private final List<Condition.Bind> bindings = new ArrayList<>();
    private final Set<MatchedValue> tested = new HashSet<>();
    private final Set<MatchedValue> needed = new HashSet<>();
    private int size;

    public PendingArm(int arm, Condition condition) {
        this.arm = arm;
        this.condition = condition;
        this.firstTest = condition.firstTest();
        condition.forEachLeaf(leaf -> {
            size++;
            leaf.place().reads().forEach(place -> needed.add(place.value()));
            if (leaf instanceof Condition.Bind bind) {
                bindings.add(bind);
            } else {
                tested.add(leaf.place().value());
            }
        });
    }

    int arm() {
        return arm;
    }

    Condition condition() {
        return condition;
    }

    Optional<Condition.Test> firstTest() {
        return firstTest;
    }

    public List<Condition.Bind> bindings() {
        return bindings;
    }

    int size() {
        return size;
    }

    boolean tests(MatchedValue value) {
        return tested.contains(value);
    }

    boolean needs(MatchedValue value) {
        return needed.contains(value);
    }

    /** A test of the value that the row cannot match without. */
    Optional<Condition.Test> requirement(MatchedValue value) {
        for (Condition conjunct : condition.conjuncts()) {
            if (conjunct instanceof Condition.Test test && test.place().value() == value) {
                return Optional.of(test);
            }
        }
        return Optional.empty();
    }
}
