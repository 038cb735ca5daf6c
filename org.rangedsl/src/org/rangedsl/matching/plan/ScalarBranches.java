package org.rangedsl.matching.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.FloatOrder;
import org.rangedsl.matching.model.Intervals;
import org.rangedsl.matching.model.Intervals.Interval;
import org.rangedsl.matching.model.ValueDomain;
import org.rangedsl.matching.plan.PlanCondition.Relation;

/** Branches on a scalar: by Java's switch for constants, by bisection for many ranges, else by comparisons. */
final class ScalarBranches {
    private static final int WIDEST_CASE = 3;
    private static final int LONGEST_CHAIN = 8;
    /** Java's switch takes twice the bytecode of a comparison for each string, and a method holds only 64 KiB. */
    private static final int MOST_STRINGS = 1000;

    private final AccessPath place;
    private final ValueDomain.Kind kind;
    private final int fewestCases;

    /** Java's switch is used from {@code fewestCases} constants on. */
    ScalarBranches(AccessPath place, int fewestCases) {
        this.place = place;
        this.kind = ((ValueDomain.Scalar) place.value().domain()).kind();
        this.fewestCases = fewestCases;
    }

    /** Leads to each target for its ordinals. Together these are all that the place can hold. */
    FlowNode dispatch(Map<FlowNode, Intervals> targets) {
        if (!kind.isSwitchable() || kind == ValueDomain.Kind.STRING && targets.size() > MOST_STRINGS) {
            return compare(targets);
        }
        FlowNode last = last(targets);
        List<List<Long>> cases = new ArrayList<>();
        List<FlowNode> successors = new ArrayList<>();
        Map<FlowNode, Intervals> rest = new LinkedHashMap<>();
        targets.forEach((target, ordinals) -> {
            Intervals constants = target == last ? Intervals.NONE : constants(ordinals);
            if (!constants.isEmpty()) {
                cases.add(constants.points());
                successors.add(target);
            }
            if (!constants.equals(ordinals)) {
                rest.put(target, ordinals.minus(constants));
            }
        });
        if (cases.stream().mapToInt(List::size).sum() < fewestCases) {
            return compare(targets);
        }
        successors.add(compare(rest));
        return new FlowNode(new FlowNode.Select(place, cases), successors);
    }

    private Intervals constants(Intervals ordinals) {
        if (kind.hasUnnamed()) {
            return ordinals;
        }
        return Intervals.union(ordinals.list().stream().filter(each -> each.high() - each.low() < WIDEST_CASE)
                .map(each -> Intervals.of(each.low(), each.high())).toList());
    }

    /** The target that needs no test of its own. What has no name cannot be tested for. */
    private FlowNode last(Map<FlowNode, Intervals> targets) {
        FlowNode last = null;
        FlowNode wide = null;
        for (Map.Entry<FlowNode, Intervals> target : targets.entrySet()) {
            last = target.getKey();
            if (kind.hasUnnamed() && target.getValue().contains(ValueDomain.UNNAMED)) {
                return last;
            }
            if (kind == ValueDomain.Kind.INTEGER && !constants(target.getValue()).equals(target.getValue())) {
                wide = last;
            }
        }
        return wide == null ? last : wide;
    }

    private FlowNode compare(Map<FlowNode, Intervals> targets) {
        FlowNode node = last(targets);
        List<FlowNode> tested = new ArrayList<>(targets.keySet());
        tested.remove(node);
        if (kind.isOrdered() && tested.size() > LONGEST_CHAIN) {
            return bisect(targets);
        }
        Intervals possible = Intervals.union(targets.values());
        List<PlanCondition> checks = new ArrayList<>();
        for (FlowNode target : tested) {
            checks.add(check(targets.get(target), possible));
            possible = possible.minus(targets.get(target));
        }
        for (int at = tested.size() - 1; at >= 0; at--) {
            node = FlowNode.branch(checks.get(at), tested.get(at), node);
        }
        return node;
    }

    private FlowNode bisect(Map<FlowNode, Intervals> targets) {
        long[] starts = targets.values().stream().mapToLong(Intervals::min).sorted().toArray();
        long pivot = starts[starts.length / 2];
        Intervals upper = ordered(Intervals.of(pivot, Long.MAX_VALUE));
        return FlowNode.branch(new PlanCondition.Compare(place, Relation.AT_LEAST, pivot),
                compare(restrict(targets, upper)),
                compare(restrict(targets, upper.complement())));
    }

    private static Map<FlowNode, Intervals> restrict(Map<FlowNode, Intervals> targets, Intervals ordinals) {
        Map<FlowNode, Intervals> restricted = new LinkedHashMap<>();
        targets.forEach((target, own) -> {
            if (own.overlaps(ordinals)) {
                restricted.put(target, own.intersect(ordinals));
            }
        });
        return restricted;
    }

    private Intervals ordered(Intervals ordinals) {
        return kind == ValueDomain.Kind.FLOATING ? ordinals.minus(Intervals.of(FloatOrder.NAN)) : ordinals;
    }

    /** The shorter of the tests for the wanted ordinals and against the other possible ones. */
    private PlanCondition check(Intervals wanted, Intervals possible) {
        PlanCondition direct = accept(wanted, possible);
        Intervals others = possible.minus(wanted);
        if (kind.hasUnnamed() && others.contains(ValueDomain.UNNAMED) || others.count() > wanted.count() + 1) {
            return direct;
        }
        PlanCondition inverse = accept(others, possible);
        return inverse.uses().size() < direct.uses().size() ? inverse.negate() : direct;
    }

    private PlanCondition accept(Intervals wanted, Intervals possible) {
        if (!kind.isOrdered()) {
            return PlanCondition.any(wanted.points().stream().map(this::equalTo).toList());
        }
        Intervals unwanted = ordered(possible.minus(wanted));
        List<PlanCondition> alternatives = new ArrayList<>();
        for (Interval interval : bridged(ordered(wanted), unwanted)) {
            alternatives.add(accept(interval, unwanted));
        }
        if (!ordered(wanted).equals(wanted)) {
            alternatives.add(equalTo(FloatOrder.NAN));
        }
        return PlanCondition.any(alternatives);
    }

    private PlanCondition accept(Interval interval, Intervals unwanted) {
        if (interval.isPoint()) {
            return equalTo(interval.low());
        }
        if (unwanted.isEmpty()) {
            return equalTo(FloatOrder.NAN).negate();
        }
        List<PlanCondition> bounds = new ArrayList<>();
        if (unwanted.min() < interval.low()) {
            bounds.add(new PlanCondition.Compare(place, Relation.AT_LEAST, interval.low()));
        }
        if (unwanted.max() > interval.high()) {
            bounds.add(new PlanCondition.Compare(place, Relation.AT_MOST, interval.high()));
        }
        return PlanCondition.all(bounds);
    }

    /** Joins intervals across gaps that earlier tests have ruled out. */
    private static List<Interval> bridged(Intervals wanted, Intervals unwanted) {
        List<Interval> joined = new ArrayList<>();
        for (Interval next : wanted.list()) {
            int last = joined.size() - 1;
            if (last >= 0 && !unwanted.overlaps(joined.get(last).high(), next.low())) {
                joined.set(last, new Interval(joined.get(last).low(), next.high()));
            } else {
                joined.add(next);
            }
        }
        return joined;
    }

    private PlanCondition equalTo(long ordinal) {
        return new PlanCondition.Compare(place, Relation.EQUAL, ordinal);
    }
}
