package org.rangedsl.matching.decisions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.Arm;
import org.rangedsl.matching.model.Condition;
import org.rangedsl.matching.model.MatchedValue;
import org.rangedsl.matching.model.WorkBudget;

/** Specialises rows by the first row's first test until one has matched, and solves equal sub-problems once. */
public final class DecisionBuilder {
    private static final int STEPS_PER_STATE = 100;
    private static final int STEPS_PER_NEW_LEAF = 5;

    /** A sub-problem. It remembers only what its rows still ask about, so that different paths meet in it. */
    private record State(List<PendingArm> rows, Map<MatchedValue, ValueKnowledge> known, Set<MatchedValue> read) {
    }

    private record RowKey(int arm, Condition condition) {
    }

    private record Pending(State state, Decision decision) {
    }

    private final List<Arm> arms;
    private final WorkBudget budget;
    private final Map<RowKey, PendingArm> interned = new HashMap<>();
    private final Map<State, Decision> solved = new HashMap<>();
    private final Map<MatchedValue, ValueKnowledge> initial = new HashMap<>();
    private final Deque<Pending> pending = new ArrayDeque<>();

    public DecisionBuilder(List<Arm> arms, WorkBudget budget) {
        this.arms = arms;
        this.budget = budget;
    }

    public Decision build(List<Condition> conditions, List<AccessPath> alreadyRead) {
        List<PendingArm> rows = new ArrayList<>();
        for (int arm = 0; arm < conditions.size() && !isClosed(rows); arm++) {
            append(rows, arm, conditions.get(arm).rewrite(test -> initial(test.place().value()).decide(test)));
        }
        Set<MatchedValue> read = new HashSet<>();
        alreadyRead.forEach(place -> read.add(place.value()));
        Decision root = decisionFor(rows, Map.of(), read);
        while (!pending.isEmpty()) {
            Pending next = pending.pop();
            expand(next.state(), next.decision());
        }
        return root;
    }

    private ValueKnowledge initial(MatchedValue value) {
        return initial.computeIfAbsent(value, key -> ValueKnowledge.of(key.domain()));
    }

    private Decision decisionFor(
            List<PendingArm> rows, Map<MatchedValue, ValueKnowledge> known, Set<MatchedValue> read) {
        budget.spend(STEPS_PER_STATE + rows.size() / 2);
        Map<MatchedValue, ValueKnowledge> relevant = new HashMap<>(known);
        relevant.keySet().removeIf(value -> none(rows, row -> row.tests(value)));
        Set<MatchedValue> needed = new HashSet<>(read);
        needed.removeIf(value -> none(rows, row -> row.needs(value)));
        return solved.computeIfAbsent(new State(rows, relevant, needed), state -> {
            Decision decision = new Decision();
            pending.push(new Pending(state, decision));
            return decision;
        });
    }

    private static boolean none(List<PendingArm> rows, Predicate<PendingArm> property) {
        for (PendingArm row : rows) {
            if (property.test(row)) {
                return false;
            }
        }
        return true;
    }

    private void expand(State state, Decision decision) {
        List<PendingArm> rows = state.rows();
        if (rows.isEmpty()) {
            decision.define(new Decision.Failed(), List.of());
            return;
        }
        PendingArm first = rows.get(0);
        Optional<Condition.Test> test = first.firstTest();
        List<? extends Condition.Leaf> wanted = test.isPresent() ? List.of(test.get()) : first.bindings();
        Set<MatchedValue> read = new HashSet<>(state.read());
        List<AccessPath> unread = new ArrayList<>();
        for (Condition.Leaf leaf : wanted) {
            leaf.place().reads().stream().filter(place -> read.add(place.value())).forEach(unread::add);
        }
        if (!unread.isEmpty()) {
            decision.define(new Decision.Read(unread), List.of(decisionFor(rows, state.known(), read)));
        } else if (test.isPresent()) {
            split(state, test.get().place(), decision);
        } else {
            decision.define(new Decision.Matched(first.arm(), first.bindings()), arms.get(first.arm()).isGuarded()
                    ? List.of(decisionFor(rows.subList(1, rows.size()), state.known(), read)) : List.of());
        }
    }

    private void split(State state, AccessPath place, Decision decision) {
        MatchedValue value = place.value();
        OutcomeSplit split = OutcomeSplit.of(state.rows(), state.known().getOrDefault(value, initial(value)), budget);
        List<List<PendingArm>> specialised = specialise(state.rows(), value, split);
        List<Decision> successors = new ArrayList<>();
        for (int outcome = 0; outcome < specialised.size(); outcome++) {
            Map<MatchedValue, ValueKnowledge> known = new HashMap<>(state.known());
            known.put(value, split.outcomes().get(outcome));
            successors.add(decisionFor(specialised.get(outcome), known, state.read()));
        }
        decision.define(new Decision.Test(place, split.types(), split.outcomes()), successors);
    }

    private List<List<PendingArm>> specialise(List<PendingArm> rows, MatchedValue value, OutcomeSplit split) {
        List<ValueKnowledge> outcomes = split.outcomes();
        List<List<PendingArm>> specialised = new ArrayList<>();
        outcomes.forEach(outcome -> specialised.add(new ArrayList<>()));
        int[] lastOffered = new int[outcomes.size()];
        Arrays.fill(lastOffered, -1);
        for (PendingArm row : rows) {
            IntConsumer offer = outcome -> {
                if (lastOffered[outcome] != row.arm() && !isClosed(specialised.get(outcome))) {
                    lastOffered[outcome] = row.arm();
                    offer(row, value, outcomes.get(outcome), specialised.get(outcome));
                }
            };
            Optional<Condition.Test> required = row.requirement(value);
            if (required.isPresent()) {
                split.forEachFitting(required.get(), offer);
            } else {
                for (int outcome = 0; outcome < outcomes.size(); outcome++) {
                    offer.accept(outcome);
                }
            }
        }
        return specialised;
    }

    private void offer(PendingArm row, MatchedValue value, ValueKnowledge known, List<PendingArm> rows) {
        Condition rest = row.condition();
        budget.spend(1);
        if (row.tests(value)) {
            budget.spend(row.size());
            rest = rest.rewrite(test -> test.place().value() == value ? known.decide(test) : test);
        }
        if (rest == row.condition()) {
            rows.add(row);
        } else {
            append(rows, row.arm(), rest);
        }
    }

    private void append(List<PendingArm> rows, int arm, Condition condition) {
        if (condition != Condition.FALSE) {
            rows.add(interned.computeIfAbsent(new RowKey(arm, condition), key -> {
                PendingArm row = new PendingArm(arm, condition);
                budget.spend((long) STEPS_PER_NEW_LEAF * row.size());
                return row;
            }));
        }
    }

    /** Whether the last row is sure to be chosen, so that no later one matters. */
    private boolean isClosed(List<PendingArm> rows) {
        if (rows.isEmpty()) {
            return false;
        }
        PendingArm last = rows.get(rows.size() - 1);
        return last.firstTest().isEmpty() && !arms.get(last.arm()).isGuarded();
    }
}
