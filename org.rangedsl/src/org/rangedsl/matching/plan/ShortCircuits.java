package org.rangedsl.matching.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rangedsl.matching.model.Place;

/** Folds neighbouring branches into {@code &&} and {@code ||}, and a lone pattern into one expression. */
public final class ShortCircuits {
    private final List<Node> order;
    private final Map<Node, Integer> entries;

    private ShortCircuits(Node root) {
        order = root.inOrder();
        entries = Node.entries(order);
    }

    public static void fold(Node root) {
        ShortCircuits circuits = new ShortCircuits(root);
        for (int at = circuits.order.size() - 1; at >= 0; at--) {
            boolean changed = true;
            while (changed) {
                changed = circuits.join(circuits.order.get(at));
            }
        }
    }

    /** The expression that says whether the flow ends in a body, if there is one. The flow is used up. */
    public static Optional<Check> expression(Node root, Node noMatch) {
        for (Node node : root.inOrder()) {
            if (node.action() instanceof Node.Enter enter) {
                node.become(new Node.Branch(new Check.Assign(enter.bindings())), List.of(node.successor(0), noMatch));
            }
        }
        ShortCircuits circuits = new ShortCircuits(root);
        for (int at = circuits.order.size() - 1; at >= 0; at--) {
            Node node = circuits.order.get(at);
            boolean changed = true;
            while (changed) {
                changed = circuits.absorbRead(node, noMatch) || circuits.join(node) || circuits.choose(node);
            }
        }
        Node start = root.resolved();
        if (isBody(start)) {
            return Optional.of(Check.TRUE);
        }
        if (!(start.action() instanceof Node.Branch branch)
                || !start.successors().stream().allMatch(next -> next == noMatch || isBody(next))) {
            return Optional.empty();
        }
        return Optional.of(start.successor(0) == noMatch ? branch.check().negate() : branch.check());
    }

    private static boolean isBody(Node node) {
        return node.action() instanceof Node.Do simple && simple.step() instanceof Step.Body;
    }

    private static Check check(Node branch) {
        return ((Node.Branch) branch.action()).check();
    }

    private boolean isPrivateBranch(Node node) {
        return node.action() instanceof Node.Branch && entries.get(node) == 1;
    }

    private boolean join(Node node) {
        if (!(node.action() instanceof Node.Branch branch)) {
            return false;
        }
        for (int side = 0; side < 2; side++) {
            Node inner = node.successor(side);
            Node shared = node.successor(1 - side);
            if (isPrivateBranch(inner) && inner.successors().contains(shared)) {
                boolean isAligned = inner.successor(1 - side) == shared;
                List<Check> both = List.of(branch.check(), isAligned ? check(inner) : check(inner).negate());
                Node other = inner.successor(isAligned ? side : 1 - side);
                node.become(new Node.Branch(side == 0 ? Check.all(both) : Check.any(both)),
                        side == 0 ? List.of(other, shared) : List.of(shared, other));
                entries.merge(shared, -1, Integer::sum);
                return true;
            }
        }
        return false;
    }

    private boolean choose(Node node) {
        if (!(node.action() instanceof Node.Branch branch)) {
            return false;
        }
        Node then = node.successor(0);
        Node otherwise = node.successor(1);
        if (!isPrivateBranch(then) || !isPrivateBranch(otherwise) || then.successor(0) == then.successor(1)
                || !otherwise.successors().containsAll(then.successors())) {
            return false;
        }
        Check second = otherwise.successor(0) == then.successor(0) ? check(otherwise) : check(otherwise).negate();
        node.become(new Node.Branch(new Check.Choice(branch.check(), check(then), second)), then.successors());
        node.successors().forEach(next -> entries.merge(next, -1, Integer::sum));
        return true;
    }

    private boolean absorbRead(Node node, Node noMatch) {
        Place place = node.read();
        if (place == null || node.successor(0) == noMatch) {
            return false;
        }
        Node next = node.successor(0);
        if (isPrivateBranch(next)) {
            node.become(new Node.Branch(new Check.After(place, check(next))), next.successors());
        } else {
            node.become(new Node.Branch(new Check.After(place, Check.TRUE)), List.of(next, noMatch));
            entries.merge(noMatch, 1, Integer::sum);
        }
        return true;
    }
}
