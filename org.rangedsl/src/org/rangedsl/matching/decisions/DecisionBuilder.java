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
import org.rangedsl.matching.model.Arm;
import org.rangedsl.matching.model.Budget;
import org.rangedsl.matching.model.Condition;
import org.rangedsl.matching.model.Place;
import org.rangedsl.matching.model.Value;

/** Specialises rows by the first row's first test until one has matched, and solves equal sub-problems once. */
public final class DecisionBuilder {
    private static final int STEPS_PER_STATE = 100;
    private static final int STEPS_PER_NEW_LEAF = 5;

    /** A sub-problem. It remembers only what its rows still ask about, so that different paths meet in it. */
    private record State(List<Row> rows, Map<Value, Knowledge> known, Set<Value> read) {
    }

    private record RowKey(int arm, Condition condition) {
    }

    private record Pending(State state, Decision decision) {
    }

    private final List<Arm> arms;
    private final Budget budget;
    private final Map<RowKey, Row> interned = new HashMap<>();
    private final Map<State, Decision> solved = new HashMap<>();
    private final Map<Value, Knowledge> initial = new HashMap<>();
    private final Deque<Pending> pending = new ArrayDeque<>();

    public DecisionBuilder(List<Arm> arms, Budget budget) {
        this.arms = arms;
        this.budget = budget;
    }

    public Decision build(List<Condition> conditions, List<Place> alreadyRead) {
        List<Row> rows = new ArrayList<>();
        for (int arm = 0; arm < conditions.size() && !isClosed(rows); arm++) {
            append(rows, arm, conditions.get(arm).rewrite(test -> initial(test.place().value()).decide(test)));
        }
        Set<Value> read = new HashSet<>();
        alreadyRead.forEach(place -> read.add(place.value()));
        Decision root = decisionFor(rows, Map.of(), read);
        while (!pending.isEmpty()) {
            Pending next = pending.pop();
            expand(next.state(), next.decision());
        }
        return root;
    }

    private Knowledge initial(Value value) {
        return initial.computeIfAbsent(value, key -> Knowledge.of(key.domain()));
    }

    private Decision decisionFor(List<Row> rows, Map<Value, Knowledge> known, Set<Value> read) {
        budget.spend(STEPS_PER_STATE + rows.size() / 2);
        Map<Value, Knowledge> relevant = new HashMap<>(known);
        relevant.keySet().removeIf(value -> none(rows, row -> row.tests(value)));
        Set<Value> needed = new HashSet<>(read);
        needed.removeIf(value -> none(rows, row -> row.needs(value)));
        return solved.computeIfAbsent(new State(rows, relevant, needed), state -> {
            Decision decision = new Decision();
            pending.push(new Pending(state, decision));
            return decision;
        });
    }

    private static boolean none(List<Row> rows, Predicate<Row> property) {
        for (Row row : rows) {
            if (property.test(row)) {
                return false;
            }
        }
        return true;
    }

    private void expand(State state, Decision decision) {
        List<Row> rows = state.rows();
        if (rows.isEmpty()) {
            decision.define(new Decision.Failed(), List.of());
            return;
        }
        Row first = rows.get(0);
        Optional<Condition.Test> test = first.firstTest();
        List<? extends Condition.Leaf> wanted = test.isPresent() ? List.of(test.get()) : first.bindings();
        Set<Value> read = new HashSet<>(state.read());
        List<Place> unread = new ArrayList<>();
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

    private void split(State state, Place place, Decision decision) {
        Value value = place.value();
        Split split = Split.of(state.rows(), state.known().getOrDefault(value, initial(value)), budget);
        List<List<Row>> specialised = specialise(state.rows(), value, split);
        List<Decision> successors = new ArrayList<>();
        for (int outcome = 0; outcome < specialised.size(); outcome++) {
            Map<Value, Knowledge> known = new HashMap<>(state.known());
            known.put(value, split.outcomes().get(outcome));
            successors.add(decisionFor(specialised.get(outcome), known, state.read()));
        }
        decision.define(new Decision.Test(place, split.types(), split.outcomes()), successors);
    }

    private List<List<Row>> specialise(List<Row> rows, Value value, Split split) {
        List<Knowledge> outcomes = split.outcomes();
        List<List<Row>> specialised = new ArrayList<>();
        outcomes.forEach(outcome -> specialised.add(new ArrayList<>()));
        int[] lastOffered = new int[outcomes.size()];
        Arrays.fill(lastOffered, -1);
        for (Row row : rows) {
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

    private void offer(Row row, Value value, Knowledge known, List<Row> rows) {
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

    private void append(List<Row> rows, int arm, Condition condition) {
        if (condition != Condition.FALSE) {
            rows.add(interned.computeIfAbsent(new RowKey(arm, condition), key -> {
                Row row = new Row(arm, condition);
                budget.spend((long) STEPS_PER_NEW_LEAF * row.size());
                return row;
            }));
        }
    }

    /** Whether the last row is sure to be chosen, so that no later one matters. */
    private boolean isClosed(List<Row> rows) {
        if (rows.isEmpty()) {
            return false;
        }
        Row last = rows.get(rows.size() - 1);
        return last.firstTest().isEmpty() && !arms.get(last.arm()).isGuarded();
    }
}
