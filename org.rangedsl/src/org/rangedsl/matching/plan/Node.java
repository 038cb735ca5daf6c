package org.rangedsl.matching.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rangedsl.matching.model.Graphs;
import org.rangedsl.matching.model.Place;

/** A node in the control flow of a plan, before it is laid out as nested steps. */
public final class Node {
    /** What a node does, and what its successors mean. */
    sealed interface Action {
    }

    /** A step that holds no others. It has one successor, or none if it never completes. */
    record Do(Step step) implements Action {
    }

    /** The successors are for true and for false. */
    record Branch(Check check) implements Action {
    }

    /** A successor for each list of ordinals, and a last one for all others. */
    record Select(Place place, List<List<Long>> ordinals) implements Action {
    }

    /** The successors are the body and, with a guard, where to go if that fails. */
    record Enter(int arm, List<Step.Binding> bindings) implements Action {
    }

    /** Nothing: goes on to its successor, or without one leaves the plan. */
    record Skip() implements Action {
    }

    private Action action;
    private List<Node> successors;

    Node(Action action, List<Node> successors) {
        become(action, successors);
    }

    public static Node step(Step step, Node next) {
        return new Node(new Do(step), List.of(next));
    }

    static Node branch(Check check, Node then, Node otherwise) {
        return then == otherwise ? then : new Node(new Branch(check), List.of(then, otherwise));
    }

    static Node skip() {
        return new Node(new Skip(), List.of());
    }

    Action action() {
        return action;
    }

    void become(Action newAction, List<Node> newSuccessors) {
        action = newAction;
        successors = new ArrayList<>(newSuccessors);
    }

    /** Turns this node into a mere way to another. */
    void forwardTo(Node target) {
        become(new Skip(), List.of(target));
    }

    Node resolved() {
        Node node = this;
        while (node.action instanceof Skip && !node.successors.isEmpty()) {
            node = node.successors.get(0);
        }
        return node;
    }

    List<Node> successors() {
        successors.replaceAll(Node::resolved);
        return successors;
    }

    Node successor(int index) {
        return successors.get(index).resolved();
    }

    boolean isExit() {
        return action instanceof Skip && successors.isEmpty();
    }

    /** The place that this node reads and stores, or null. */
    Place read() {
        return action instanceof Do simple && simple.step() instanceof Step.Read read ? read.place() : null;
    }

    /** This node and all after it, each before its successors. */
    List<Node> inOrder() {
        return Graphs.topologicalOrder(resolved(), Node::successors);
    }

    /** The number of edges into each node. */
    static Map<Node, Integer> entries(List<Node> nodes) {
        Map<Node, Integer> entries = new HashMap<>(Map.of(nodes.get(0), 0));
        nodes.forEach(node -> node.successors().forEach(next -> entries.merge(next, 1, Integer::sum)));
        return entries;
    }

    /** The places that this node itself looks at, each as often as it does. */
    List<Place> uses() {
        if (action instanceof Branch branch) {
            return branch.check().uses();
        } else if (action instanceof Select select) {
            return List.of(select.place());
        } else if (action instanceof Enter enter) {
            return enter.bindings().stream().flatMap(binding -> binding.place().stream()).toList();
        }
        return action instanceof Do simple ? Storage.uses(simple.step()) : List.of();
    }
}
