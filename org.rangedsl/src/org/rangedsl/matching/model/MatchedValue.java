package org.rangedsl.matching.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The subject or a part of it. One match reads it at most once, through whichever of its places comes first. */
public final class MatchedValue {
    private final List<AccessPath> places;
    private final ValueDomain domain;
    private final List<MatchedValue> parts = new ArrayList<>();

    private MatchedValue(List<AccessPath> places) {
        this.places = places;
        this.domain = commonDomain(places);
    }

    /** Gives these places, and all below them, their values. */
    public static MatchedValue share(List<AccessPath> places) {
        MatchedValue value = new MatchedValue(places);
        Map<Object, List<List<AccessPath>>> groups = new LinkedHashMap<>();
        for (AccessPath place : places) {
            place.assign(value);
            for (AccessPath child : place.children()) {
                join(child, groups.computeIfAbsent(child.accessor().key(), key -> new ArrayList<>()));
            }
        }
        groups.values().forEach(sameKey -> sameKey.forEach(group -> value.parts.add(share(group))));
        return value;
    }

    private static void join(AccessPath place, List<List<AccessPath>> groups) {
        List<AccessPath> joined = new ArrayList<>();
        groups.removeIf(group -> {
            for (AccessPath other : group) {
                if (place.accessor().mayShareReceiver(other.accessor())) {
                    return joined.addAll(group);
                }
            }
            return false;
        });
        joined.add(place);
        groups.add(joined);
    }

    private static ValueDomain commonDomain(List<AccessPath> places) {
        if (places.stream().anyMatch(place -> place.lengthOf().isPresent())) {
            return ValueDomain.Scalar.LENGTH;
        }
        List<ValueDomain> domains = places.stream().map(place -> place.accessor().domain()).distinct().toList();
        if (domains.size() == 1) {
            return domains.get(0);
        }
        if (domains.get(0) instanceof ValueDomain.Scalar first) {
            return new ValueDomain.Scalar(first.kind(),
                    Intervals.union(domains.stream().map(each -> ((ValueDomain.Scalar) each).values()).toList()));
        }
        Set<TestedType> common = ancestors(domains.get(0));
        domains.forEach(each -> common.retainAll(ancestors(each)));
        return new ValueDomain.Reference(List.copyOf(common), Set.of(), ValueDomain.Nullness.NULLABLE);
    }

    private static Set<TestedType> ancestors(ValueDomain reference) {
        Set<TestedType> all = new LinkedHashSet<>();
        ((ValueDomain.Reference) reference).bounds().forEach(bound -> all.addAll(bound.ancestors()));
        return all;
    }

    /** The places, whose static types can differ when one accessor overrides another. */
    public List<AccessPath> places() {
        return places;
    }

    public ValueDomain domain() {
        return domain;
    }

    public List<MatchedValue> parts() {
        return parts;
    }
}
