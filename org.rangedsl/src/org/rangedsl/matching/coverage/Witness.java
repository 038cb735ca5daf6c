package org.rangedsl.matching.coverage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.rangedsl.matching.decisions.TypeKnowledge;
import org.rangedsl.matching.decisions.ValueKnowledge;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.FloatOrder;
import org.rangedsl.matching.model.Intervals;
import org.rangedsl.matching.model.MatchedValue;
import org.rangedsl.matching.model.ResolvedPattern;
import org.rangedsl.matching.model.SequenceAccessors;
import org.rangedsl.matching.model.TestedType;
import org.rangedsl.matching.model.ValueDomain;

/** Turns what is known at the end of a path of decisions back into a pattern. */
final class Witness {
    private static final int MOST_EXCEPTIONS = 3;
    private static final int LONGEST_BLANK_LIST = 32;

    private final Map<MatchedValue, ValueKnowledge> known;
    private final Map<MatchedValue, AccessPath> visited = new HashMap<>();

    Witness(Map<MatchedValue, ValueKnowledge> known, List<AccessPath> tested) {
        this.known = known;
        for (AccessPath place : tested) {
            for (AccessPath at = place; at != null; at = at.parent().orElse(null)) {
                visited.put(at.value(), at);
            }
        }
    }

    ResolvedPattern describe(MatchedValue value) {
        if (!visited.containsKey(value)) {
            return ResolvedPattern.ANY;
        }
        ValueKnowledge knowledge = known.getOrDefault(value, ValueKnowledge.of(value.domain()));
        if (knowledge instanceof ValueKnowledge.Ordinals ordinals) {
            return describeScalar(ordinals);
        }
        TypeKnowledge types = (TypeKnowledge) knowledge;
        List<TestedType> example = types.example().orElse(types.bounds());
        List<ResolvedPattern> all = new ArrayList<>();
        example.forEach(type -> all.add(new ResolvedPattern.Instance(type)));
        all.addAll(describeParts(value));
        ValueDomain.Reference domain = (ValueDomain.Reference) value.domain();
        TypeKnowledge shown = new TypeKnowledge(example, domain.impossible(), ValueDomain.Nullness.NEVER_NULL);
        List<TestedType> exceptions = types.refuted().stream()
                .filter(type -> shown.confirm(type).example().isPresent()).limit(MOST_EXCEPTIONS + 1).toList();
        if (exceptions.size() <= MOST_EXCEPTIONS) {
            exceptions.forEach(type -> all.add(new ResolvedPattern.Not(new ResolvedPattern.Instance(type))));
        }
        return new ResolvedPattern.And(all);
    }

    private static ResolvedPattern describeScalar(ValueKnowledge.Ordinals known) {
        ValueDomain.Scalar domain = known.domain();
        Intervals possible = known.possible().intersect(domain.values());
        if (domain.kind().isOrdered()) {
            Intervals.Interval shown = possible.list().stream().filter(interval -> interval.high() >= 0).findFirst()
                    .filter(interval -> domain.kind() != ValueDomain.Kind.FLOATING || interval.low() != FloatOrder.NAN)
                    .orElse(possible.list().get(0));
            return new ResolvedPattern.Within(Intervals.of(shown.low(), shown.high()));
        }
        if (!possible.contains(ValueDomain.UNNAMED)) {
            return new ResolvedPattern.Within(Intervals.of(possible.min()));
        }
        Intervals named = domain.values().minus(possible);
        return named.points().size() <= MOST_EXCEPTIONS ? new ResolvedPattern.Not(new ResolvedPattern.Within(named))
                : ResolvedPattern.ANY;
    }

    private List<ResolvedPattern> describeParts(MatchedValue value) {
        List<ResolvedPattern> parts = new ArrayList<>();
        List<MatchedValue> rest = new ArrayList<>(value.parts());
        rest.removeIf(part -> !visited.containsKey(part));
        for (MatchedValue part : List.copyOf(rest)) {
            Optional<SequenceAccessors> sequence = part.places().stream().flatMap(place -> place.lengthOf().stream())
                    .findFirst();
            if (sequence.isPresent()) {
                describeList(sequence.get(), part, rest).ifPresent(parts::add);
            }
        }
        rest.forEach(part -> parts.add(new ResolvedPattern.Part(visited.get(part).accessor(), describe(part))));
        return parts;
    }

    /** Takes the length and the elements out of {@code parts}, if a list pattern can show them. */
    private Optional<ResolvedPattern> describeList(SequenceAccessors sequence, MatchedValue length,
            List<MatchedValue> parts) {
        SortedMap<Integer, MatchedValue> elements = new TreeMap<>();
        parts.forEach(part -> visited.get(part).position().ifPresent(position -> elements.put(position, part)));
        Intervals.Interval lengths = ((ValueKnowledge.Ordinals) known.get(length)).possible().list().get(0);
        if (elements.isEmpty() && lengths.low() > LONGEST_BLANK_LIST) {
            return Optional.empty();
        }
        parts.remove(length);
        parts.removeAll(elements.values());
        int size = (int) lengths.low();
        List<ResolvedPattern> shown = new ArrayList<>(Collections.nCopies(size, ResolvedPattern.ANY));
        elements.forEach((position, element) -> shown.set(Math.floorMod(position, size), describe(element)));
        int before = elements.isEmpty() ? 0 : Math.max(0, elements.lastKey() + 1);
        int after = elements.isEmpty() ? 0 : Math.max(0, -elements.firstKey());
        if (lengths.high() < Integer.MAX_VALUE || before + after > size) {
            return Optional.of(new ResolvedPattern.Elements(sequence, shown, Optional.empty(), List.of()));
        }
        return Optional.of(new ResolvedPattern.Elements(sequence, shown.subList(0, size - after),
                Optional.of(ResolvedPattern.ANY),
                shown.subList(size - after, size)));
    }
}
