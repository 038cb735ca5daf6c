package org.rangedsl.matching.decisions;

import java.util.ArrayList;
import java.util.List;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.Condition;
import org.rangedsl.matching.model.TestedType;

/** A node in the graph of decisions. Its action is set once the builder gets to it. */
public final class Decision {
    /** What happens at a node. */
    public sealed interface Action {
    }

    /** Reads places, and goes on to the only successor. */
    public record Read(List<AccessPath> places) implements Action {
    }

    /** Goes on to the successor of the outcome that fits. {@code types} are those of {@link OutcomeSplit#types()}. */
    public record Test(AccessPath place, List<TestedType> types, List<ValueKnowledge> outcomes) implements Action {
    }

    /** The arm's pattern has matched. If it has a guard, the only successor is for when that fails. */
    public record Matched(int arm, List<Condition.Bind> bindings) implements Action {
    }

    /** No arm is left. */
    public record Failed() implements Action {
    }

    private final List<Decision> successors = new ArrayList<>();
    private Action action;

    public Action action() {
        return action;
    }

    public List<Decision> successors() {
        return successors;
    }

    void define(Action newAction, List<Decision> next) {
        action = newAction;
        successors.addAll(next);
    }

    public Likelihood likelihood(int successor) {
        return action instanceof Test test ? test.outcomes().get(successor).likelihood() : Likelihood.ORDINARY;
    }
}
