package org.rangedsl.matching.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.ListIterator;
import java.util.Set;
import java.util.function.Function;

/** Walks graphs without recursion, since a path can be as long as a switch has arms. */
public final class Graphs {
    private record Visit<N>(N node, ListIterator<N> successors) {
    }

    private Graphs() {
    }

    /** The nodes of an acyclic graph, each before its successors, and earlier successors before later ones. */
    public static <N> List<N> topologicalOrder(N root, Function<N, List<N>> successors) {
        List<N> order = new ArrayList<>();
        Set<N> seen = new HashSet<>(Set.of(root));
        Deque<Visit<N>> path = new ArrayDeque<>();
        path.push(visit(root, successors.apply(root)));
        while (!path.isEmpty()) {
            if (!path.peek().successors().hasPrevious()) {
                order.add(path.pop().node());
                continue;
            }
            N next = path.peek().successors().previous();
            if (seen.add(next)) {
                path.push(visit(next, successors.apply(next)));
            }
        }
        Collections.reverse(order);
        return order;
    }

    private static <N> Visit<N> visit(N node, List<N> successors) {
        return new Visit<>(node, successors.listIterator(successors.size()));
    }
}
