package org.rangedsl.matching.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rangedsl.matching.model.AccessPath;

/** Folds neighbouring branches into {@code &&} and {@code ||}, and a lone pattern into one expression. */
public final class ShortCircuits {
    private final List<FlowNode> order;
    private final Map<FlowNode, Integer> entries;

    private ShortCircuits(FlowNode root) {
        order = root.inOrder();
        entries = FlowNode.entries(order);
    }

    public static void fold(FlowNode root) {
        ShortCircuits circuits = new ShortCircuits(root);
        for (int at = circuits.order.size() - 1; at >= 0; at--) {
            boolean changed = true;
            while (changed) {
                changed = circuits.join(circuits.order.get(at));
            }
        }
    }

    /** The expression that says whether the flow ends in a body, if there is one. The flow is used up. */
    public static Optional<PlanCondition> expression(FlowNode root, FlowNode noMatch) {
        for (FlowNode node : root.inOrder()) {
            if (node.action() instanceof FlowNode.Enter enter) {
                node.become(new FlowNode.Branch(new PlanCondition.Assign(enter.bindings())),
                        List.of(node.successor(0), noMatch));
            }
        }
        ShortCircuits circuits = new ShortCircuits(root);
        for (int at = circuits.order.size() - 1; at >= 0; at--) {
            FlowNode node = circuits.order.get(at);
            boolean changed = true;
            while (changed) {
                changed = circuits.absorbRead(node, noMatch) || circuits.join(node) || circuits.choose(node);
            }
        }
        FlowNode start = root.resolved();
        if (isBody(start)) {
            return Optional.of(PlanCondition.TRUE);
        }
        if (!(start.action() instanceof FlowNode.Branch branch)
                || !start.successors().stream().allMatch(next -> next == noMatch || isBody(next))) {
            return Optional.empty();
        }
        return Optional.of(start.successor(0) == noMatch ? branch.check().negate() : branch.check());
    }

    private static boolean isBody(FlowNode node) {
        return node.action() instanceof FlowNode.Do simple && simple.step() instanceof PlanStep.Body;
    }

    private static PlanCondition check(FlowNode branch) {
        return ((FlowNode.Branch) branch.action()).check();
    }

    private boolean isPrivateBranch(FlowNode node) {
        return node.action() instanceof FlowNode.Branch && entries.get(node) == 1;
    }

    private boolean join(FlowNode node) {
        if (!(node.action() instanceof FlowNode.Branch branch)) {
            return false;
        }
        for (int side = 0; side < 2; side++) {
            FlowNode inner = node.successor(side);
            FlowNode shared = node.successor(1 - side);
            if (isPrivateBranch(inner) && inner.successors().contains(shared)) {
                boolean isAligned = inner.successor(1 - side) == shared;
                List<PlanCondition> both = List.of(branch.check(), isAligned ? check(inner) : check(inner).negate());
                FlowNode other = inner.successor(isAligned ? side : 1 - side);
                node.become(new FlowNode.Branch(side == 0 ? PlanCondition.all(both) : PlanCondition.any(both)),
                        side == 0 ? List.of(other, shared) : List.of(shared, other));
                entries.merge(shared, -1, Integer::sum);
                return true;
            }
        }
        return false;
    }

    private boolean choose(FlowNode node) {
        if (!(node.action() instanceof FlowNode.Branch branch)) {
            return false;
        }
        FlowNode then = node.successor(0);
        FlowNode otherwise = node.successor(1);
        if (!isPrivateBranch(then) || !isPrivateBranch(otherwise) || then.successor(0) == then.successor(1)
                || !otherwise.successors().containsAll(then.successors())) {
            return false;
        }
        PlanCondition second = otherwise.successor(0) == then.successor(0) ? check(otherwise)
                : check(otherwise).negate();
        node.become(new FlowNode.Branch(new PlanCondition.Choice(branch.check(), check(then), second)),
                then.successors());
        node.successors().forEach(next -> entries.merge(next, -1, Integer::sum));
        return true;
    }

    private boolean absorbRead(FlowNode node, FlowNode noMatch) {
        AccessPath place = node.read();
        if (place == null || node.successor(0) == noMatch) {
            return false;
        }
        FlowNode next = node.successor(0);
        if (isPrivateBranch(next)) {
            node.become(new FlowNode.Branch(new PlanCondition.After(place, check(next))), next.successors());
        } else {
            node.become(new FlowNode.Branch(new PlanCondition.After(place, PlanCondition.TRUE)),
                    List.of(next, noMatch));
            entries.merge(noMatch, 1, Integer::sum);
        }
        return true;
    }
}
