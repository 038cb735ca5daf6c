package org.rangedsl.matching.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.Graphs;

/** A node in the control flow of a plan, before it is laid out as nested steps. */
public final class FlowNode {
    /** What a node does, and what its successors mean. */
    sealed interface Action {
    }

    /** A step that holds no others. It has one successor, or none if it never completes. */
    record Do(PlanStep step) implements Action {
    }

    /** The successors are for true and for false. */
    record Branch(PlanCondition check) implements Action {
    }

    /** A successor for each list of ordinals, and a last one for all others. */
    record Select(AccessPath place, List<List<Long>> ordinals) implements Action {
    }

    /** The successors are the body and, with a guard, where to go if that fails. */
    record Enter(int arm, List<PlanStep.Binding> bindings) implements Action {
    }

    /** Nothing: goes on to its successor, or without one leaves the plan. */
    record Skip() implements Action {
    }

    private Action action;
    private List<FlowNode> successors;

    FlowNode(Action action, List<FlowNode> successors) {
        become(action, successors);
    }

    public static FlowNode step(PlanStep step, FlowNode next) {
        return new FlowNode(new Do(step), List.of(next));
    }

    static FlowNode branch(PlanCondition check, FlowNode then, FlowNode otherwise) {
        return then == otherwise ? then : new FlowNode(new Branch(check), List.of(then, otherwise));
    }

    static FlowNode skip() {
        return new FlowNode(new Skip(), List.of());
    }

    Action action() {
        return action;
    }

    void become(Action newAction, List<FlowNode> newSuccessors) {
        action = newAction;
        successors = new ArrayList<>(newSuccessors);
    }

    /** Turns this node into a mere way to another. */
    void forwardTo(FlowNode target) {
        become(new Skip(), List.of(target));
    }

    FlowNode resolved() {
        FlowNode node = this;
        while (node.action instanceof Skip && !node.successors.isEmpty()) {
            node = node.successors.get(0);
        }
        return node;
    }

    List<FlowNode> successors() {
        successors.replaceAll(FlowNode::resolved);
        return successors;
    }

    FlowNode successor(int index) {
        return successors.get(index).resolved();
    }

    boolean isExit() {
        return action instanceof Skip && successors.isEmpty();
    }

    /** The place that this node reads and stores, or null. */
    AccessPath read() {
        return action instanceof Do simple && simple.step() instanceof PlanStep.Read read ? read.place() : null;
    }

    /** This node and all after it, each before its successors. */
    List<FlowNode> inOrder() {
        return Graphs.topologicalOrder(resolved(), FlowNode::successors);
    }

    /** The number of edges into each node. */
    static Map<FlowNode, Integer> entries(List<FlowNode> nodes) {
        Map<FlowNode, Integer> entries = new HashMap<>(Map.of(nodes.get(0), 0));
        nodes.forEach(node -> node.successors().forEach(next -> entries.merge(next, 1, Integer::sum)));
        return entries;
    }

    /** The places that this node itself looks at, each as often as it does. */
    List<AccessPath> uses() {
        if (action instanceof Branch branch) {
            return branch.check().uses();
        } else if (action instanceof Select select) {
            return List.of(select.place());
        } else if (action instanceof Enter enter) {
            return enter.bindings().stream().flatMap(binding -> binding.place().stream()).toList();
        }
        return action instanceof Do simple ? ValueStorage.uses(simple.step()) : List.of();
    }
}
