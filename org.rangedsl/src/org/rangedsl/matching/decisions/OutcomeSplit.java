package org.rangedsl.matching.decisions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import org.rangedsl.matching.model.Condition;
import org.rangedsl.matching.model.Intervals;
import org.rangedsl.matching.model.TestedType;
import org.rangedsl.matching.model.WorkBudget;

/**
 * Divides what a value can be into outcomes, by the first row's test and by what the rows after it require. Taking
 * many rows at once, and offering each only to the outcomes that it fits, keeps long switches near-linear.
 */
abstract sealed class OutcomeSplit {
    private final List<ValueKnowledge> outcomes = new ArrayList<>();

    static OutcomeSplit of(List<PendingArm> rows, ValueKnowledge known, WorkBudget budget) {
        Condition.Test first = rows.get(0).firstTest()
                .orElseThrow(() -> new IllegalStateException("Missing: a test in the first arm to split by"));
        OutcomeSplit split = known instanceof ValueKnowledge.Ordinals ordinals ? new ByOrdinal(ordinals)
                : new ByType((TypeKnowledge) known);
        split.add(first, budget);
        for (PendingArm row : rows) {
            Optional<Condition.Test> required = row.requirement(first.place().value());
            if (required.isEmpty() || !split.add(required.get(), budget)) {
                break;
            }
        }
        split.addRest();
        return split;
    }

    /** What is known in each outcome. */
    List<ValueKnowledge> outcomes() {
        return outcomes;
    }

    /** The types that are tested for, one for each outcome but the last; empty for a scalar. */
    List<TestedType> types() {
        return List.of();
    }

    /** Visits, perhaps more than once, at least the outcomes in which the test can succeed. */
    abstract void forEachFitting(Condition.Test test, IntConsumer action);

    /** Gives a test its outcome, and says whether further tests may follow. */
    abstract boolean add(Condition.Test test, WorkBudget budget);

    abstract void addRest();

    /** Each outcome is what a test accepts of the ordinals that earlier ones left. */
    private static final class ByOrdinal extends OutcomeSplit {
        private final ValueKnowledge.Ordinals known;
        private final NavigableMap<Long, Integer> outcomeFrom = new TreeMap<>();
        private Intervals rest;

        ByOrdinal(ValueKnowledge.Ordinals known) {
            this.known = known;
            this.rest = known.possible();
        }

        @Override
        boolean add(Condition.Test test, WorkBudget budget) {
            budget.spend(1 + rest.count() / 16);
            Intervals taken = rest.intersect(((Condition.Within) test).ordinals());
            rest = rest.minus(taken);
            addOutcome(taken);
            return true;
        }

        @Override
        void addRest() {
            addOutcome(rest);
        }

        private void addOutcome(Intervals ordinals) {
            if (!ordinals.isEmpty()) {
                ordinals.list().forEach(interval -> outcomeFrom.put(interval.low(), outcomes().size()));
                outcomes().add(known.narrow(ordinals));
            }
        }

        @Override
        void forEachFitting(Condition.Test test, IntConsumer action) {
            for (Intervals.Interval interval : ((Condition.Within) test).ordinals().list()) {
                Long start = outcomeFrom.floorKey(interval.low());
                outcomeFrom.subMap(start == null ? interval.low() : start, true, interval.high(), true).values()
                        .forEach(action::accept);
            }
        }
    }

    /** Each outcome is one of some types that exclude each other. */
    private static final class ByType extends OutcomeSplit {
        private final TypeKnowledge known;
        private final List<TestedType> types = new ArrayList<>();
        private final Map<TestedType, Integer> outcomeOf = new HashMap<>();

        ByType(TypeKnowledge known) {
            this.known = known;
        }

        @Override
        List<TestedType> types() {
            return types;
        }

        @Override
        boolean add(Condition.Test test, WorkBudget budget) {
            TestedType type = ((Condition.Instance) test).type();
            if (outcomeOf.containsKey(type)) {
                return true;
            }
            budget.spend(1 + (types.size() + known.refuted().size()) / 4);
            for (TestedType other : types) {
                if (!type.isDisjointFrom(other)) {
                    return false;
                }
            }
            outcomeOf.put(type, types.size());
            types.add(type);
            outcomes().add(known.confirm(type));
            return true;
        }

        @Override
        void addRest() {
            outcomes().add(known.refute(types));
        }

        @Override
        void forEachFitting(Condition.Test test, IntConsumer action) {
            Integer own = outcomeOf.get(((Condition.Instance) test).type());
            if (own != null) {
                action.accept(own);
                return;
            }
            for (int outcome = 0; outcome < outcomes().size(); outcome++) {
                action.accept(outcome);
            }
        }
    }
}
