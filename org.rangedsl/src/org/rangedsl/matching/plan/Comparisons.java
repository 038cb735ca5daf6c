package org.rangedsl.matching.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rangedsl.matching.model.Domain;
import org.rangedsl.matching.model.FloatOrder;
import org.rangedsl.matching.model.Intervals;
import org.rangedsl.matching.model.Intervals.Interval;
import org.rangedsl.matching.model.Place;
import org.rangedsl.matching.plan.Check.Relation;

/** Branches on a scalar: by Java's switch for constants, by bisection for many ranges, else by comparisons. */
final class Comparisons {
    private static final int WIDEST_CASE = 3;
    private static final int LONGEST_CHAIN = 8;
    /** Java's switch takes twice the bytecode of a comparison for each string, and a method holds only 64 KiB. */
    private static final int MOST_STRINGS = 1000;

    private final Place place;
    private final Domain.Kind kind;
    private final int fewestCases;

    /** Java's switch is used from {@code fewestCases} constants on. */
    Comparisons(Place place, int fewestCases) {
        this.place = place;
        this.kind = ((Domain.Scalar) place.value().domain()).kind();
        this.fewestCases = fewestCases;
    }

    /** Leads to each target for its ordinals. Together these are all that the place can hold. */
    Node dispatch(Map<Node, Intervals> targets) {
        if (!kind.isSwitchable() || kind == Domain.Kind.STRING && targets.size() > MOST_STRINGS) {
            return compare(targets);
        }
        Node last = last(targets);
        List<List<Long>> cases = new ArrayList<>();
        List<Node> successors = new ArrayList<>();
        Map<Node, Intervals> rest = new LinkedHashMap<>();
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
        return new Node(new Node.Select(place, cases), successors);
    }

    private Intervals constants(Intervals ordinals) {
        if (kind.hasUnnamed()) {
            return ordinals;
        }
        return Intervals.union(ordinals.list().stream().filter(each -> each.high() - each.low() < WIDEST_CASE)
                .map(each -> Intervals.of(each.low(), each.high())).toList());
    }

    /** The target that needs no test of its own. What has no name cannot be tested for. */
    private Node last(Map<Node, Intervals> targets) {
        Node last = null;
        Node wide = null;
        for (Map.Entry<Node, Intervals> target : targets.entrySet()) {
            last = target.getKey();
            if (kind.hasUnnamed() && target.getValue().contains(Domain.UNNAMED)) {
                return last;
            }
            if (kind == Domain.Kind.INTEGER && !constants(target.getValue()).equals(target.getValue())) {
                wide = last;
            }
        }
        return wide == null ? last : wide;
    }

    private Node compare(Map<Node, Intervals> targets) {
        Node node = last(targets);
        List<Node> tested = new ArrayList<>(targets.keySet());
        tested.remove(node);
        if (kind.isOrdered() && tested.size() > LONGEST_CHAIN) {
            return bisect(targets);
        }
        Intervals possible = Intervals.union(targets.values());
        List<Check> checks = new ArrayList<>();
        for (Node target : tested) {
            checks.add(check(targets.get(target), possible));
            possible = possible.minus(targets.get(target));
        }
        for (int at = tested.size() - 1; at >= 0; at--) {
            node = Node.branch(checks.get(at), tested.get(at), node);
        }
        return node;
    }

    private Node bisect(Map<Node, Intervals> targets) {
        long[] starts = targets.values().stream().mapToLong(Intervals::min).sorted().toArray();
        long pivot = starts[starts.length / 2];
        Intervals upper = ordered(Intervals.of(pivot, Long.MAX_VALUE));
        return Node.branch(new Check.Compare(place, Relation.AT_LEAST, pivot), compare(restrict(targets, upper)),
                compare(restrict(targets, upper.complement())));
    }

    private static Map<Node, Intervals> restrict(Map<Node, Intervals> targets, Intervals ordinals) {
        Map<Node, Intervals> restricted = new LinkedHashMap<>();
        targets.forEach((target, own) -> {
            if (own.overlaps(ordinals)) {
                restricted.put(target, own.intersect(ordinals));
            }
        });
        return restricted;
    }

    private Intervals ordered(Intervals ordinals) {
        return kind == Domain.Kind.FLOATING ? ordinals.minus(Intervals.of(FloatOrder.NAN)) : ordinals;
    }

    /** The shorter of the tests for the wanted ordinals and against the other possible ones. */
    private Check check(Intervals wanted, Intervals possible) {
        Check direct = accept(wanted, possible);
        Intervals others = possible.minus(wanted);
        if (kind.hasUnnamed() && others.contains(Domain.UNNAMED) || others.count() > wanted.count() + 1) {
            return direct;
        }
        Check inverse = accept(others, possible);
        return inverse.uses().size() < direct.uses().size() ? inverse.negate() : direct;
    }

    private Check accept(Intervals wanted, Intervals possible) {
        if (!kind.isOrdered()) {
            return Check.any(wanted.points().stream().map(this::equalTo).toList());
        }
        Intervals unwanted = ordered(possible.minus(wanted));
        List<Check> alternatives = new ArrayList<>();
        for (Interval interval : bridged(ordered(wanted), unwanted)) {
            alternatives.add(accept(interval, unwanted));
        }
        if (!ordered(wanted).equals(wanted)) {
            alternatives.add(equalTo(FloatOrder.NAN));
        }
        return Check.any(alternatives);
    }

    private Check accept(Interval interval, Intervals unwanted) {
        if (interval.isPoint()) {
            return equalTo(interval.low());
        }
        if (unwanted.isEmpty()) {
            return equalTo(FloatOrder.NAN).negate();
        }
        List<Check> bounds = new ArrayList<>();
        if (unwanted.min() < interval.low()) {
            bounds.add(new Check.Compare(place, Relation.AT_LEAST, interval.low()));
        }
        if (unwanted.max() > interval.high()) {
            bounds.add(new Check.Compare(place, Relation.AT_MOST, interval.high()));
        }
        return Check.all(bounds);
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

    private Check equalTo(long ordinal) {
        return new Check.Compare(place, Relation.EQUAL, ordinal);
    }
}
