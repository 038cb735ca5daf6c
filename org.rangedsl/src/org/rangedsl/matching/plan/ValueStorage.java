package org.rangedsl.matching.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.Accessor;
import org.rangedsl.matching.model.MatchedValue;

/** Decides where a plan keeps each value: nowhere, in a variable declared at the read, or in one declared first. */
public final class ValueStorage {
    private final Set<MatchedValue> inlined;
    private final Set<MatchedValue> hoisted = new LinkedHashSet<>();

    private ValueStorage(Set<MatchedValue> inlined) {
        this.inlined = inlined;
    }

    /** Removes the reads of each value that is only ever used once, straight after, and returns those values. */
    public static Set<MatchedValue> inline(FlowNode root) {
        List<FlowNode> order = root.inOrder();
        Map<FlowNode, Integer> entries = FlowNode.entries(order);
        Map<MatchedValue, Integer> uses = new HashMap<>();
        Map<MatchedValue, List<FlowNode>> reads = new HashMap<>();
        for (FlowNode node : order) {
            stored(node).forEach(value -> uses.merge(value, 1, Integer::sum));
            if (node.read() != null) {
                reads.computeIfAbsent(node.read().value(), value -> new ArrayList<>()).add(node);
            }
        }
        reads.entrySet().removeIf(entry -> uses.getOrDefault(entry.getKey(), 0) != entry.getValue().size()
                || entry.getKey().places().size() > 1
                || !entry.getValue().stream().allMatch(read -> isUsedNext(read, entries)));
        reads.values().forEach(nodes -> nodes.forEach(node -> node.forwardTo(node.successor(0))));
        return reads.keySet();
    }

    private static boolean isUsedNext(FlowNode read, Map<FlowNode, Integer> entries) {
        if (read.read().accessor().cost() != Accessor.Cost.CALL) {
            return false;
        }
        for (FlowNode next = read.successor(0); entries.get(next) == 1; next = next.successor(0)) {
            if (stored(next).contains(read.read().value())) {
                return !(next.action() instanceof FlowNode.Do simple && simple.step() instanceof PlanStep.ReadOnce);
            }
            if (next.read() == null) {
                break;
            }
        }
        return false;
    }

    private static List<MatchedValue> stored(FlowNode node) {
        return node.uses().stream().flatMap(place -> place.storage().stream()).map(AccessPath::value).toList();
    }

    /** The values that Java's scopes do not let the steps declare where they read them. */
    public static Set<MatchedValue> hoisted(List<PlanStep> steps, Set<MatchedValue> inlined) {
        ValueStorage storage = new ValueStorage(inlined);
        storage.visit(steps, new HashSet<>());
        return storage.hoisted;
    }

    /** The places that a step itself looks at. */
    static List<AccessPath> uses(PlanStep step) {
        if (step instanceof PlanStep.Read read) {
            return read.place().operands();
        } else if (step instanceof PlanStep.ReadOnce read) {
            return read.place().operands();
        } else if (step instanceof PlanStep.Copy copy) {
            return List.of(copy.place());
        } else if (step instanceof PlanStep.If branch) {
            return branch.check().uses();
        } else if (step instanceof PlanStep.Switch select) {
            return List.of(select.place());
        } else if (step instanceof PlanStep.Enter enter) {
            return enter.bindings().stream().flatMap(binding -> binding.place().stream()).toList();
        }
        return List.of();
    }

    private void visit(List<PlanStep> steps, Set<MatchedValue> inScope) {
        List<MatchedValue> declared = new ArrayList<>();
        for (PlanStep step : steps) {
            uses(step).forEach(place -> use(place, inScope));
            if (step instanceof PlanStep.Read read) {
                if (inScope.add(read.place().value())) {
                    declared.add(read.place().value());
                } else {
                    hoisted.add(read.place().value());
                }
            } else if (step instanceof PlanStep.ReadOnce read) {
                hoisted.add(read.place().value());
            }
            nested(step).forEach(inner -> visit(inner, inScope));
        }
        declared.forEach(inScope::remove);
    }

    private void use(AccessPath place, Set<MatchedValue> inScope) {
        if (place.isFree() || inlined.contains(place.value())) {
            place.operands().forEach(operand -> use(operand, inScope));
        } else if (!inScope.contains(place.value())) {
            hoisted.add(place.value());
        }
    }

    private static List<List<PlanStep>> nested(PlanStep step) {
        if (step instanceof PlanStep.If branch) {
            return List.of(branch.then(), branch.otherwise());
        } else if (step instanceof PlanStep.Switch select) {
            List<List<PlanStep>> all = new ArrayList<>(select.cases().stream().map(PlanStep.Case::steps).toList());
            all.add(select.otherwise());
            return all;
        } else if (step instanceof PlanStep.Block block) {
            return List.of(block.steps());
        }
        return step instanceof PlanStep.Enter enter ? List.of(enter.steps()) : List.of();
    }
}
