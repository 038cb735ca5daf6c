package org.rangedsl.matching.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rangedsl.matching.decisions.PendingArm;
import org.rangedsl.matching.decisions.ValueKnowledge;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.Condition;
import org.rangedsl.matching.model.Intervals;
import org.rangedsl.matching.model.MatchedValue;
import org.rangedsl.matching.model.ValueDomain;

/** The control flow that tries one arm after the other. It may repeat a type test, but never an accessor. */
public final class SequentialFlow {
    /** The values that have been read on every path to a node, and on some. */
    private record Reads(Set<MatchedValue> surely, Set<MatchedValue> perhaps) {
        Reads with(MatchedValue value) {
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

    private final ArmNodes targets;
    private final int fewestCases;

    public SequentialFlow(ArmNodes targets, int fewestCases) {
        this.targets = targets;
        this.fewestCases = fewestCases;
    }

    public FlowNode build(List<Condition> conditions) {
        FlowNode next = targets.noMatch();
        for (int arm = conditions.size() - 1; arm >= 0; arm--) {
            Condition condition = conditions.get(arm)
                    .rewrite(test -> ValueKnowledge.of(test.place().value().domain()).decide(test));
            List<PlanStep.Binding> bindings = ArmNodes.bindings(new PendingArm(arm, condition).bindings());
            next = convert(condition, bindings, targets.enter(arm, bindings, next), next);
        }
        return next;
    }

    private FlowNode convert(Condition condition, List<PlanStep.Binding> bindings, FlowNode then, FlowNode otherwise) {
        if (condition instanceof Condition.Not not) {
            return convert(not.operand(), bindings, otherwise, then);
        }
        if (condition instanceof Condition.Leaf leaf) {
            FlowNode node = leaf instanceof Condition.Bind bind ? ArmNodes.bind(bind, bindings, then)
                    : test((Condition.Test) leaf, then, otherwise);
            List<AccessPath> reads = leaf.place().reads();
            for (int at = reads.size() - 1; at >= 0; at--) {
                node = FlowNode.step(new PlanStep.Read(reads.get(at)), node);
            }
            return node;
        }
        boolean isAll = condition instanceof Condition.All;
        FlowNode node = isAll ? then : otherwise;
        for (int at = condition.operands().size() - 1; at >= 0; at--) {
            node = convert(condition.operands().get(at), bindings, isAll ? node : then, isAll ? otherwise : node);
        }
        return node;
    }

    private FlowNode test(Condition.Test test, FlowNode then, FlowNode otherwise) {
        if (test instanceof Condition.Instance instance) {
            return FlowNode.branch(new PlanCondition.Instance(test.place(), instance.type()), then, otherwise);
        }
        Intervals possible = ((ValueDomain.Scalar) test.place().value().domain()).atRunTime();
        Intervals wanted = ((Condition.Within) test).ordinals();
        Map<FlowNode, Intervals> ordinals = new LinkedHashMap<>();
        ordinals.put(then, possible.intersect(wanted));
        ordinals.merge(otherwise, possible.minus(wanted), Intervals::plus);
        ordinals.values().removeIf(Intervals::isEmpty);
        return new ScalarBranches(test.place(), fewestCases).dispatch(ordinals);
    }

    /** Drops the reads that are sure to be repeats, and guards with a flag those that may be. */
    public static void readOnce(FlowNode root) {
        List<FlowNode> order = root.inOrder();
        Map<FlowNode, Reads> before = new HashMap<>(Map.of(order.get(0), new Reads(Set.of(), Set.of())));
        Set<MatchedValue> flagged = new HashSet<>();
        List<FlowNode> kept = new ArrayList<>();
        for (FlowNode node : order) {
            Reads reads = before.remove(node);
            AccessPath place = node.read();
            if (place != null && reads.surely().contains(place.value())) {
                node.forwardTo(node.successor(0));
            } else if (place != null) {
                kept.add(node);
                if (reads.perhaps().contains(place.value())) {
                    flagged.add(place.value());
                }
                reads = reads.with(place.value());
            }
            for (FlowNode next : node.successors()) {
                before.merge(next, reads, (one, other) -> one == other ? one : one.meet(other));
            }
        }
        for (FlowNode node : kept) {
            if (flagged.contains(node.read().value())) {
                node.become(new FlowNode.Do(new PlanStep.ReadOnce(node.read())), node.successors());
            }
        }
    }
}
