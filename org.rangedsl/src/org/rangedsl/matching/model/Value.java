package org.rangedsl.matching.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The subject or a part of it. One match reads it at most once, through whichever of its places comes first. */
public final class Value {
    private final List<Place> places;
    private final Domain domain;
    private final List<Value> parts = new ArrayList<>();

    private Value(List<Place> places) {
        this.places = places;
        this.domain = commonDomain(places);
    }

    /** Gives these places, and all below them, their values. */
    public static Value share(List<Place> places) {
        Value value = new Value(places);
        Map<Object, List<List<Place>>> groups = new LinkedHashMap<>();
        for (Place place : places) {
            place.assign(value);
            for (Place child : place.children()) {
                join(child, groups.computeIfAbsent(child.accessor().key(), key -> new ArrayList<>()));
            }
        }
        groups.values().forEach(sameKey -> sameKey.forEach(group -> value.parts.add(share(group))));
        return value;
    }

    private static void join(Place place, List<List<Place>> groups) {
        List<Place> joined = new ArrayList<>();
        groups.removeIf(group -> {
            for (Place other : group) {
                if (place.accessor().mayShareReceiver(other.accessor())) {
                    return joined.addAll(group);
                }
            }
            return false;
        });
        joined.add(place);
        groups.add(joined);
    }

    private static Domain commonDomain(List<Place> places) {
        if (places.stream().anyMatch(place -> place.lengthOf().isPresent())) {
            return Domain.Scalar.LENGTH;
        }
        List<Domain> domains = places.stream().map(place -> place.accessor().domain()).distinct().toList();
        if (domains.size() == 1) {
            return domains.get(0);
        }
        if (domains.get(0) instanceof Domain.Scalar first) {
            return new Domain.Scalar(first.kind(),
                    Intervals.union(domains.stream().map(each -> ((Domain.Scalar) each).values()).toList()));
        }
        Set<Type> common = ancestors(domains.get(0));
        domains.forEach(each -> common.retainAll(ancestors(each)));
        return new Domain.Reference(List.copyOf(common), Set.of(), Domain.Nullness.NULLABLE);
    }

    private static Set<Type> ancestors(Domain reference) {
        Set<Type> all = new LinkedHashSet<>();
        ((Domain.Reference) reference).bounds().forEach(bound -> all.addAll(bound.ancestors()));
        return all;
    }

    /** The places, whose static types can differ when one accessor overrides another. */
    public List<Place> places() {
        return places;
    }

    public Domain domain() {
        return domain;
    }

    public List<Value> parts() {
        return parts;
    }
}
