package org.rangedsl.matching.coverage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.rangedsl.matching.decisions.Knowledge;
import org.rangedsl.matching.decisions.TypeKnowledge;
import org.rangedsl.matching.model.Domain;
import org.rangedsl.matching.model.FloatOrder;
import org.rangedsl.matching.model.Intervals;
import org.rangedsl.matching.model.Pattern;
import org.rangedsl.matching.model.Place;
import org.rangedsl.matching.model.Sequence;
import org.rangedsl.matching.model.Type;
import org.rangedsl.matching.model.Value;

/** Turns what is known at the end of a path of decisions back into a pattern. */
final class Witness {
    private static final int MOST_EXCEPTIONS = 3;
    private static final int LONGEST_BLANK_LIST = 32;

    private final Map<Value, Knowledge> known;
    private final Map<Value, Place> visited = new HashMap<>();

    Witness(Map<Value, Knowledge> known, List<Place> tested) {
        this.known = known;
        for (Place place : tested) {
            for (Place at = place; at != null; at = at.parent().orElse(null)) {
                visited.put(at.value(), at);
            }
        }
    }

    Pattern describe(Value value) {
        if (!visited.containsKey(value)) {
            return Pattern.ANY;
        }
        Knowledge knowledge = known.getOrDefault(value, Knowledge.of(value.domain()));
        if (knowledge instanceof Knowledge.Ordinals ordinals) {
            return describeScalar(ordinals);
        }
        TypeKnowledge types = (TypeKnowledge) knowledge;
        List<Type> example = types.example().orElse(types.bounds());
        List<Pattern> all = new ArrayList<>();
        example.forEach(type -> all.add(new Pattern.Instance(type)));
        all.addAll(describeParts(value));
        Domain.Reference domain = (Domain.Reference) value.domain();
        TypeKnowledge shown = new TypeKnowledge(example, domain.impossible(), Domain.Nullness.NEVER_NULL);
        List<Type> exceptions = types.refuted().stream()
                .filter(type -> shown.confirm(type).example().isPresent()).limit(MOST_EXCEPTIONS + 1).toList();
        if (exceptions.size() <= MOST_EXCEPTIONS) {
            exceptions.forEach(type -> all.add(new Pattern.Not(new Pattern.Instance(type))));
        }
        return new Pattern.And(all);
    }

    private static Pattern describeScalar(Knowledge.Ordinals known) {
        Domain.Scalar domain = known.domain();
        Intervals possible = known.possible().intersect(domain.values());
        if (domain.kind().isOrdered()) {
            Intervals.Interval shown = possible.list().stream().filter(interval -> interval.high() >= 0).findFirst()
                    .filter(interval -> domain.kind() != Domain.Kind.FLOATING || interval.low() != FloatOrder.NAN)
                    .orElse(possible.list().get(0));
            return new Pattern.Within(Intervals.of(shown.low(), shown.high()));
        }
        if (!possible.contains(Domain.UNNAMED)) {
            return new Pattern.Within(Intervals.of(possible.min()));
        }
        Intervals named = domain.values().minus(possible);
        return named.points().size() <= MOST_EXCEPTIONS ? new Pattern.Not(new Pattern.Within(named)) : Pattern.ANY;
    }

    private List<Pattern> describeParts(Value value) {
        List<Pattern> parts = new ArrayList<>();
        List<Value> rest = new ArrayList<>(value.parts());
        rest.removeIf(part -> !visited.containsKey(part));
        for (Value part : List.copyOf(rest)) {
            Optional<Sequence> sequence = part.places().stream().flatMap(place -> place.lengthOf().stream())
                    .findFirst();
            if (sequence.isPresent()) {
                describeList(sequence.get(), part, rest).ifPresent(parts::add);
            }
        }
        rest.forEach(part -> parts.add(new Pattern.Part(visited.get(part).accessor(), describe(part))));
        return parts;
    }

    /** Takes the length and the elements out of {@code parts}, if a list pattern can show them. */
    private Optional<Pattern> describeList(Sequence sequence, Value length, List<Value> parts) {
        SortedMap<Integer, Value> elements = new TreeMap<>();
        parts.forEach(part -> visited.get(part).position().ifPresent(position -> elements.put(position, part)));
        Intervals.Interval lengths = ((Knowledge.Ordinals) known.get(length)).possible().list().get(0);
        if (elements.isEmpty() && lengths.low() > LONGEST_BLANK_LIST) {
            return Optional.empty();
        }
        parts.remove(length);
        parts.removeAll(elements.values());
        int size = (int) lengths.low();
        List<Pattern> shown = new ArrayList<>(Collections.nCopies(size, Pattern.ANY));
        elements.forEach((position, element) -> shown.set(Math.floorMod(position, size), describe(element)));
        int before = elements.isEmpty() ? 0 : Math.max(0, elements.lastKey() + 1);
        int after = elements.isEmpty() ? 0 : Math.max(0, -elements.firstKey());
        if (lengths.high() < Integer.MAX_VALUE || before + after > size) {
            return Optional.of(new Pattern.Elements(sequence, shown, Optional.empty(), List.of()));
        }
        return Optional.of(new Pattern.Elements(sequence, shown.subList(0, size - after), Optional.of(Pattern.ANY),
                shown.subList(size - after, size)));
    }
}
