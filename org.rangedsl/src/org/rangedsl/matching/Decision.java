package org.rangedsl.matching;

import java.util.ArrayList;
import java.util.List;

/** A node in the graph of decisions. Its action is set once the builder gets to it. */
final class Decision {
    /** What happens at a node. */
    sealed interface Action {
    }

    /** Reads places, and goes on to the only successor. */
    record Read(List<Place> places) implements Action {
    }

    /** Goes on to the successor of the outcome that fits. {@code types} are those of {@link Split#types()}. */
    record Test(Place place, List<Type> types, List<Knowledge> outcomes) implements Action {
    }

    /** The arm's pattern has matched. If it has a guard, the only successor is for when that fails. */
    record Matched(int arm, List<Condition.Bind> bindings) implements Action {
    }

    /** No arm is left. */
    record Failed() implements Action {
    }

    private final List<Decision> successors = new ArrayList<>();
    private Action action;

    Action action() {
        return action;
    }

    List<Decision> successors() {
        return successors;
    }

    void define(Action newAction, List<Decision> next) {
        action = newAction;
        successors.addAll(next);
    }

    Likelihood likelihood(int successor) {
        return action instanceof Test test ? test.outcomes().get(successor).likelihood() : Likelihood.ORDINARY;
    }
}
