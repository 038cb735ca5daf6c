package org.rangedsl.matching.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rangedsl.matching.model.Accessor;
import org.rangedsl.matching.model.Place;
import org.rangedsl.matching.model.Value;

/** Decides where a plan keeps each value: nowhere, in a variable declared at the read, or in one declared first. */
public final class Storage {
    private final Set<Value> inlined;
    private final Set<Value> hoisted = new LinkedHashSet<>();

    private Storage(Set<Value> inlined) {
        this.inlined = inlined;
    }

    /** Removes the reads of each value that is only ever used once, straight after, and returns those values. */
    public static Set<Value> inline(Node root) {
        List<Node> order = root.inOrder();
        Map<Node, Integer> entries = Node.entries(order);
        Map<Value, Integer> uses = new HashMap<>();
        Map<Value, List<Node>> reads = new HashMap<>();
        for (Node node : order) {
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

    private static boolean isUsedNext(Node read, Map<Node, Integer> entries) {
        if (read.read().accessor().cost() != Accessor.Cost.CALL) {
            return false;
        }
        for (Node next = read.successor(0); entries.get(next) == 1; next = next.successor(0)) {
            if (stored(next).contains(read.read().value())) {
                return !(next.action() instanceof Node.Do simple && simple.step() instanceof Step.ReadOnce);
            }
            if (next.read() == null) {
                break;
            }
        }
        return false;
    }

    private static List<Value> stored(Node node) {
        return node.uses().stream().flatMap(place -> place.storage().stream()).map(Place::value).toList();
    }

    /** The values that Java's scopes do not let the steps declare where they read them. */
    public static Set<Value> hoisted(List<Step> steps, Set<Value> inlined) {
        Storage storage = new Storage(inlined);
        storage.visit(steps, new HashSet<>());
        return storage.hoisted;
    }

    /** The places that a step itself looks at. */
    static List<Place> uses(Step step) {
        if (step instanceof Step.Read read) {
            return read.place().operands();
        } else if (step instanceof Step.ReadOnce read) {
            return read.place().operands();
        } else if (step instanceof Step.Copy copy) {
            return List.of(copy.place());
        } else if (step instanceof Step.If branch) {
            return branch.check().uses();
        } else if (step instanceof Step.Switch select) {
            return List.of(select.place());
        } else if (step instanceof Step.Enter enter) {
            return enter.bindings().stream().flatMap(binding -> binding.place().stream()).toList();
        }
        return List.of();
    }

    private void visit(List<Step> steps, Set<Value> inScope) {
        List<Value> declared = new ArrayList<>();
        for (Step step : steps) {
            uses(step).forEach(place -> use(place, inScope));
            if (step instanceof Step.Read read) {
                if (inScope.add(read.place().value())) {
                    declared.add(read.place().value());
                } else {
                    hoisted.add(read.place().value());
                }
            } else if (step instanceof Step.ReadOnce read) {
                hoisted.add(read.place().value());
            }
            nested(step).forEach(inner -> visit(inner, inScope));
        }
        declared.forEach(inScope::remove);
    }

    private void use(Place place, Set<Value> inScope) {
        if (place.isFree() || inlined.contains(place.value())) {
            place.operands().forEach(operand -> use(operand, inScope));
        } else if (!inScope.contains(place.value())) {
            hoisted.add(place.value());
        }
    }

    private static List<List<Step>> nested(Step step) {
        if (step instanceof Step.If branch) {
            return List.of(branch.then(), branch.otherwise());
        } else if (step instanceof Step.Switch select) {
            List<List<Step>> all = new ArrayList<>(select.cases().stream().map(Step.Case::steps).toList());
            all.add(select.otherwise());
            return all;
        } else if (step instanceof Step.Block block) {
            return List.of(block.steps());
        }
        return step instanceof Step.Enter enter ? List.of(enter.steps()) : List.of();
    }
}
