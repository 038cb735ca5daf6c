package org.rangedsl.matching.plan;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.MatchedValue;

/** Reads a value once before a branch, where both of its ways would start by reading it. */
public final class CommonReads {
    private final Map<FlowNode, Integer> entries;

    private CommonReads(Map<FlowNode, Integer> entries) {
        this.entries = entries;
    }

    public static void hoist(FlowNode root) {
        List<FlowNode> order = root.inOrder();
        CommonReads reads = new CommonReads(FlowNode.entries(order));
        for (int at = order.size() - 1; at >= 0; at--) {
            if (order.get(at).action() instanceof FlowNode.Branch) {
                reads.hoistAbove(order.get(at));
            }
        }
    }

    private void hoistAbove(FlowNode branch) {
        Map<AccessPath, FlowNode> others = firstReads(branch.successor(1));
        for (Map.Entry<AccessPath, FlowNode> read : firstReads(branch.successor(0)).entrySet()) {
            FlowNode other = others.get(read.getKey());
            if (other != null && other != read.getValue()) {
                remove(other);
                remove(read.getValue());
                FlowNode rest = new FlowNode(branch.action(), branch.successors());
                entries.put(rest, 1);
                branch.become(new FlowNode.Do(new PlanStep.Read(read.getKey())), List.of(rest));
                hoistAbove(rest);
                return;
            }
        }
    }

    private static void remove(FlowNode read) {
        read.forwardTo(read.successor(0));
    }

    /** The reads with which a way starts, and which need none of the others. */
    private Map<AccessPath, FlowNode> firstReads(FlowNode start) {
        Map<AccessPath, FlowNode> reads = new LinkedHashMap<>();
        Set<MatchedValue> earlier = new HashSet<>();
        for (FlowNode node = start; node.read() != null && entries.get(node) == 1; node = node.successor(0)) {
            if (node.read().reads().stream().map(AccessPath::value).noneMatch(earlier::contains)) {
                reads.put(node.read(), node);
            }
            earlier.add(node.read().value());
        }
        return reads;
    }
}
