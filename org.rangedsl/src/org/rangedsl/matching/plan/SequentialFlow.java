package org.rangedsl.matching.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rangedsl.matching.decisions.Knowledge;
import org.rangedsl.matching.decisions.Row;
import org.rangedsl.matching.model.Condition;
import org.rangedsl.matching.model.Domain;
import org.rangedsl.matching.model.Intervals;
import org.rangedsl.matching.model.Place;
import org.rangedsl.matching.model.Value;

/** The control flow that tries one arm after the other. It may repeat a type test, but never an accessor. */
public final class SequentialFlow {
    /** The values that have been read on every path to a node, and on some. */
    private record Reads(Set<Value> surely, Set<Value> perhaps) {
        Reads with(Value value) {
            Reads more = new Reads(new HashSet<>(surely), new HashSet<>(perhaps));
            more.surely.add(value);
            more.perhaps.add(value);
            return more;
        }

        Reads meet(Reads other) {
            Reads both = new Reads(new HashSet<>(surely), new HashSet<>(perhaps));
            both.surely.retainAll(other.surely);
            both.perhaps.addAll(other.perhaps);
            return both;
        }
    }

    private final Targets targets;
    private final int fewestCases;

    public SequentialFlow(Targets targets, int fewestCases) {
        this.targets = targets;
        this.fewestCases = fewestCases;
    }

    public Node build(List<Condition> conditions) {
        Node next = targets.noMatch();
        for (int arm = conditions.size() - 1; arm >= 0; arm--) {
            Condition condition = conditions.get(arm)
                    .rewrite(test -> Knowledge.of(test.place().value().domain()).decide(test));
            List<Step.Binding> bindings = Targets.bindings(new Row(arm, condition).bindings());
            next = convert(condition, bindings, targets.enter(arm, bindings, next), next);
        }
        return next;
    }

    private Node convert(Condition condition, List<Step.Binding> bindings, Node then, Node otherwise) {
        if (condition instanceof Condition.Not not) {
            return convert(not.operand(), bindings, otherwise, then);
        }
        if (condition instanceof Condition.Leaf leaf) {
            Node node = leaf instanceof Condition.Bind bind ? Targets.bind(bind, bindings, then)
                    : test((Condition.Test) leaf, then, otherwise);
            List<Place> reads = leaf.place().reads();
            for (int at = reads.size() - 1; at >= 0; at--) {
                node = Node.step(new Step.Read(reads.get(at)), node);
            }
            return node;
        }
        boolean isAll = condition instanceof Condition.All;
        Node node = isAll ? then : otherwise;
        for (int at = condition.operands().size() - 1; at >= 0; at--) {
            node = convert(condition.operands().get(at), bindings, isAll ? node : then, isAll ? otherwise : node);
        }
        return node;
    }

    private Node test(Condition.Test test, Node then, Node otherwise) {
        if (test instanceof Condition.Instance instance) {
            return Node.branch(new Check.Instance(test.place(), instance.type()), then, otherwise);
        }
        Intervals possible = ((Domain.Scalar) test.place().value().domain()).atRunTime();
        Intervals wanted = ((Condition.Within) test).ordinals();
        Map<Node, Intervals> ordinals = new LinkedHashMap<>();
        ordinals.put(then, possible.intersect(wanted));
        ordinals.merge(otherwise, possible.minus(wanted), Intervals::plus);
        ordinals.values().removeIf(Intervals::isEmpty);
        return new Comparisons(test.place(), fewestCases).dispatch(ordinals);
    }

    /** Drops the reads that are sure to be repeats, and guards with a flag those that may be. */
    public static void readOnce(Node root) {
        List<Node> order = root.inOrder();
        Map<Node, Reads> before = new HashMap<>(Map.of(order.get(0), new Reads(Set.of(), Set.of())));
        Set<Value> flagged = new HashSet<>();
        List<Node> kept = new ArrayList<>();
        for (Node node : order) {
            Reads reads = before.remove(node);
            Place place = node.read();
            if (place != null && reads.surely().contains(place.value())) {
                node.forwardTo(node.successor(0));
            } else if (place != null) {
                kept.add(node);
                if (reads.perhaps().contains(place.value())) {
                    flagged.add(place.value());
                }
                reads = reads.with(place.value());
            }
            for (Node next : node.successors()) {
                before.merge(next, reads, (one, other) -> one == other ? one : one.meet(other));
            }
        }
        for (Node node : kept) {
            if (flagged.contains(node.read().value())) {
                node.become(new Node.Do(new Step.ReadOnce(node.read())), node.successors());
            }
        }
    }
}
