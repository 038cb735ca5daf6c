package org.rangedsl.matching.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rangedsl.matching.model.ValueDomain;

/**
 * Makes one node of tests that ask the same and go on alike. Decisions are apart while their paths know different
 * things, but each copy of a test is a branch that the user's tests would have to reach.
 */
public final class SharedTails {
    private record Tail(FlowNode.Action action, List<FlowNode> successors) {
    }

    private final Map<Tail, FlowNode> byContent = new HashMap<>();
    private final Map<FlowNode, FlowNode> equalNodes = new HashMap<>();

    /** The node to use for this one: itself, or an earlier one with the same reads and tests from there on. */
    public FlowNode share(FlowNode node) {
        FlowNode first = firstEqualTo(node);
        return comparesText(node) ? node : first;
    }

    private FlowNode firstEqualTo(FlowNode node) {
        if (node.read() == null && !(node.action() instanceof FlowNode.Branch)
                && !(node.action() instanceof FlowNode.Select)) {
            return node;
        }
        if (!equalNodes.containsKey(node)) {
            Tail tail = new Tail(node.action(), node.successors().stream().map(this::firstEqualTo).toList());
            node.become(node.action(), node.successors().stream().map(this::share).toList());
            equalNodes.put(node, byContent.computeIfAbsent(tail, unused -> node));
        }
        return equalNodes.get(node);
    }

    /** Such a test stays with the test for null before it, since {@code "text".equals(value)} makes both. */
    private static boolean comparesText(FlowNode node) {
        return node.action() instanceof FlowNode.Branch branch && branch.check() instanceof PlanCondition.Compare test
                && test.place().value().domain() instanceof ValueDomain.Scalar scalar
                && scalar.kind() == ValueDomain.Kind.STRING;
    }
}
