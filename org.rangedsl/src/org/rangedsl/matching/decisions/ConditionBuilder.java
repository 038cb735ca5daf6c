package org.rangedsl.matching.decisions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.Accessor;
import org.rangedsl.matching.model.Arm;
import org.rangedsl.matching.model.Condition;
import org.rangedsl.matching.model.Intervals;
import org.rangedsl.matching.model.ResolvedPattern;
import org.rangedsl.matching.model.SequenceAccessors;
import org.rangedsl.matching.model.WorkBudget;

/**
 * Turns patterns into conditions on places.
 *
 * <p>In a short list, an element counted from the end may be one that another pattern counts from the start. Such
 * lengths get an alternative of their own, in which the element has one place:
 * {@code [.., P]} beside {@code [Q, ..]} becomes {@code [P] or [_, .., P]}.
 */
public final class ConditionBuilder {
    private static final int STEPS_PER_PATTERN = 20;

    /** The positions from the start that any pattern looks at, for all lists reached by the same accessors. */
    private static final class Shape {
        private final SortedSet<Integer> positions = new TreeSet<>();
        /** For each position from the end, the lengths of the patterns without a slice that look at it. */
        private final Map<Integer, SortedSet<Integer>> lengthsByFromEnd = new HashMap<>();
        private final Map<Object, Shape> parts = new HashMap<>();
        private boolean hasCall;

        void note(ResolvedPattern.Elements list, int position) {
            int length = list.prefix().size();
            if (list.slice().isPresent()) {
                positions.add(position);
            } else {
                lengthsByFromEnd.computeIfAbsent(length - position, unused -> new TreeSet<>()).add(length);
            }
        }

        /** The lengths at which an element counted from the end is also looked at from the start. */
        SortedSet<Integer> coincidences(int fromEnd) {
            SortedSet<Integer> lengths = new TreeSet<>(lengthsByFromEnd.getOrDefault(fromEnd, new TreeSet<>()));
            positions.forEach(position -> lengths.add(position + fromEnd));
            return lengths;
        }

        /** Whether any pattern calls an accessor on such a value, or on a part of it. */
        boolean leadsToCall() {
            return hasCall || parts.values().stream().anyMatch(Shape::leadsToCall);
        }

        Shape part(Object key) {
            return parts.computeIfAbsent(key, unused -> new Shape());
        }

        Shape elements() {
            return part(SequenceAccessors.class);
        }

        Shape slices() {
            return part(ResolvedPattern.Elements.class);
        }
    }

    private final AccessPath subject;
    private final WorkBudget budget;
    private final Shape shape = new Shape();
    private boolean rereadsPlainElements;
    private boolean hasAlternatives;

    public ConditionBuilder(AccessPath subject, WorkBudget budget) {
        this.subject = subject;
        this.budget = budget;
    }

    /** Notes which elements a pattern looks at. Without this, coinciding elements count as two. */
    public void measure(ResolvedPattern pattern) {
        measure(pattern, shape);
    }

    public Condition flatten(ResolvedPattern pattern) {
        return flatten(pattern, subject, shape);
    }

    /** Whether some length has got an alternative of its own. */
    public boolean hasAlternatives() {
        return hasAlternatives;
    }

    /**
     * The arms' conditions, with alternatives only where a second read of an element could be noticed. They have
     * fewer tests, but do not tell what the arms cover, and hold only if variables are read after all tests.
     */
    public List<Condition> flattenLeanly(List<Arm> arms) {
        // A guard may change an element between two reads.
        rereadsPlainElements = arms.stream().noneMatch(Arm::isGuarded);
        // Once the variables of an arm without a guard are read, no later arm reads anything.
        arms.forEach(arm -> measure(arm.isGuarded() ? arm.pattern() : arm.pattern().withoutVariables()));
        Condition[] conditions = new Condition[arms.size()];
        for (int arm = arms.size() - 1; arm >= 0; arm--) {
            measure(arms.get(arm).pattern());
            conditions[arm] = flatten(arms.get(arm).pattern());
        }
        return List.of(conditions);
    }

    private static void measure(ResolvedPattern pattern, Shape at) {
        if (pattern instanceof ResolvedPattern.Part part) {
            at.hasCall |= part.accessor().cost() != Accessor.Cost.FREE;
            measure(part.pattern(), at.part(part.accessor().key()));
        } else if (pattern instanceof ResolvedPattern.Elements list) {
            at.hasCall = true;
            for (int position = 0; position < list.prefix().size(); position++) {
                if (!list.prefix().get(position).equals(ResolvedPattern.ANY)) {
                    at.note(list, position);
                }
            }
            list.prefix().forEach(element -> measure(element, at.elements()));
            list.suffix().forEach(element -> measure(element, at.elements()));
            list.slice().ifPresent(slice -> measure(slice, at.slices()));
        } else if (pattern instanceof ResolvedPattern.And and) {
            and.operands().forEach(operand -> measure(operand, at));
        } else if (pattern instanceof ResolvedPattern.Or or) {
            or.operands().forEach(operand -> measure(operand, at));
        } else if (pattern instanceof ResolvedPattern.Not not) {
            measure(not.operand(), at);
        }
    }

    private Condition flatten(ResolvedPattern pattern, AccessPath place, Shape at) {
        budget.spend(STEPS_PER_PATTERN);
        if (pattern instanceof ResolvedPattern.Instance instance) {
            return new Condition.Instance(place, instance.type());
        } else if (pattern instanceof ResolvedPattern.Within within) {
            return new Condition.Within(place, within.ordinals());
        } else if (pattern instanceof ResolvedPattern.Bind bind) {
            return new Condition.Bind(place, bind.variable());
        } else if (pattern instanceof ResolvedPattern.Part part) {
            return flatten(part.pattern(), place.part(part.accessor()), at.part(part.accessor().key()));
        } else if (pattern instanceof ResolvedPattern.Elements list) {
            return flattenList(list, place, at);
        } else if (pattern instanceof ResolvedPattern.And and) {
            return Condition.all(flattenEach(and.operands(), place, at));
        } else if (pattern instanceof ResolvedPattern.Or or) {
            return Condition.any(flattenEach(or.operands(), place, at));
        }
        return Condition.not(flatten(((ResolvedPattern.Not) pattern).operand(), place, at));
    }

    private List<Condition> flattenEach(List<ResolvedPattern> patterns, AccessPath place, Shape at) {
        List<Condition> conditions = new ArrayList<>();
        for (ResolvedPattern pattern : patterns) {
            conditions.add(flatten(pattern, place, at));
        }
        return conditions;
    }

    private Condition flattenList(ResolvedPattern.Elements list, AccessPath place, Shape at) {
        SequenceAccessors sequence = list.sequence();
        int before = list.prefix().size();
        int after = list.suffix().size();
        Intervals lengths = Intervals.of(before + after, list.slice().isPresent() ? Integer.MAX_VALUE : before);
        List<Condition> all = new ArrayList<>();
        all.add(new Condition.Within(place.lengthAs(sequence), lengths));
        for (int position = 0; position < before; position++) {
            all.add(flatten(list.prefix().get(position), place.element(sequence, position), at.elements()));
        }
        for (int fromEnd = after; fromEnd > 0; fromEnd--) {
            ResolvedPattern element = list.suffix().get(after - fromEnd);
            if (!element.equals(ResolvedPattern.ANY)) {
                all.add(flattenFromEnd(list, fromEnd, place, at));
            }
        }
        list.slice().filter(slice -> !slice.equals(ResolvedPattern.ANY))
                .ifPresent(slice -> all.add(flatten(slice, place.slice(sequence, before, after), at.slices())));
        return Condition.all(all);
    }

    private Condition flattenFromEnd(ResolvedPattern.Elements list, int fromEnd, AccessPath place, Shape at) {
        ResolvedPattern element = list.suffix().get(list.suffix().size() - fromEnd);
        if (rereadsPlainElements && list.sequence().isPlain() && !at.elements().leadsToCall()) {
            return flatten(element, place.element(list.sequence(), -fromEnd), at.elements());
        }
        AccessPath length = place.lengthAs(list.sequence());
        int shortest = list.prefix().size() + list.suffix().size();
        Intervals others = Intervals.ALL;
        List<Condition> alternatives = new ArrayList<>();
        for (int size : at.coincidences(fromEnd).tailSet(shortest)) {
            Intervals coinciding = Intervals.of(size);
            others = others.minus(coinciding);
            alternatives.add(Condition.all(List.of(new Condition.Within(length, coinciding),
                    flatten(element, place.element(list.sequence(), size - fromEnd), at.elements()))));
        }
        Condition apart = flatten(element, place.element(list.sequence(), -fromEnd), at.elements());
        if (alternatives.isEmpty()) {
            return apart;
        }
        hasAlternatives = true;
        alternatives.add(Condition.all(List.of(new Condition.Within(length, others), apart)));
        return Condition.any(alternatives);
    }
}
