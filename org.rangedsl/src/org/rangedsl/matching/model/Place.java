package org.rangedsl.matching.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A chain of accessors from the subject. Places that must hold the same thing share a {@link Value}. */
public final class Place {
    private final Place parent;
    private final Accessor accessor;
    private final Map<Accessor, Place> children = new LinkedHashMap<>();
    private Place length;
    private Sequence lengthOf;
    private Integer position;
    private Value value;

    private Place(Place parent, Accessor accessor) {
        this.parent = parent;
        this.accessor = accessor;
    }

    public static Place subject(Accessor accessor) {
        return new Place(null, accessor);
    }

    public Optional<Place> parent() {
        return Optional.ofNullable(parent);
    }

    public Accessor accessor() {
        return accessor;
    }

    /** The length of the parent, for a slice or an element that is counted from the end. */
    public Optional<Place> length() {
        return Optional.ofNullable(length);
    }

    public Value value() {
        return value;
    }

    public Place part(Accessor part) {
        return children.computeIfAbsent(part, key -> new Place(this, key));
    }

    public Place lengthAs(Sequence sequence) {
        Place place = part(sequence.length());
        place.lengthOf = sequence;
        return place;
    }

    public Place element(Sequence sequence, int at) {
        Place place = part(sequence.element(at));
        place.position = at;
        place.length = at < 0 ? lengthAs(sequence) : null;
        return place;
    }

    public Place slice(Sequence sequence, int before, int after) {
        Place place = part(sequence.slice(before, after));
        place.length = lengthAs(sequence);
        return place;
    }

    public Optional<Sequence> lengthOf() {
        return Optional.ofNullable(lengthOf);
    }

    public Optional<Integer> position() {
        return Optional.ofNullable(position);
    }

    Collection<Place> children() {
        return children.values();
    }

    void assign(Value shared) {
        value = shared;
    }

    public boolean isFree() {
        return accessor.cost() == Accessor.Cost.FREE;
    }

    /** The places that the accessor is applied to. */
    public List<Place> operands() {
        if (parent == null) {
            return List.of();
        }
        return length == null ? List.of(parent) : List.of(parent, length);
    }

    /** The places whose stored values are named by a use of this one. */
    public List<Place> storage() {
        return isFree() ? operands().stream().flatMap(each -> each.storage().stream()).toList() : List.of(this);
    }

    /** What must have been read, in this order, to use this place. */
    public List<Place> reads() {
        List<Place> reads = parent == null ? new ArrayList<>() : parent.reads();
        if (length != null && !length.isFree()) {
            reads.add(length);
        }
        if (!isFree()) {
            reads.add(this);
        }
        return reads;
    }
}
