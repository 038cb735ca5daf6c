package org.rangedsl.matching.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A chain of accessors from the subject. Places that must hold the same thing share a {@link MatchedValue}. */
public final class AccessPath {
    private final AccessPath parent;
    private final Accessor accessor;
    private final Map<Accessor, AccessPath> children = new LinkedHashMap<>();
    private AccessPath length;
    private SequenceAccessors lengthOf;
    private Integer position;
    private MatchedValue value;

    private AccessPath(AccessPath parent, Accessor accessor) {
        this.parent = parent;
        this.accessor = accessor;
    }

    public static AccessPath subject(Accessor accessor) {
        return new AccessPath(null, accessor);
    }

    public Optional<AccessPath> parent() {
        return Optional.ofNullable(parent);
    }

    public Accessor accessor() {
        return accessor;
    }

    /** The length of the parent, for a slice or an element that is counted from the end. */
    public Optional<AccessPath> length() {
        return Optional.ofNullable(length);
    }

    public MatchedValue value() {
        return value;
    }

    public AccessPath part(Accessor part) {
        return children.computeIfAbsent(part, key -> new AccessPath(this, key));
    }

    public AccessPath lengthAs(SequenceAccessors sequence) {
        AccessPath place = part(sequence.length());
        place.lengthOf = sequence;
        return place;
    }

    public AccessPath element(SequenceAccessors sequence, int at) {
        AccessPath place = part(sequence.element(at));
        place.position = at;
        place.length = at < 0 ? lengthAs(sequence) : null;
        return place;
    }

    public AccessPath slice(SequenceAccessors sequence, int before, int after) {
        AccessPath place = part(sequence.slice(before, after));
        place.length = lengthAs(sequence);
        return place;
    }

    public Optional<SequenceAccessors> lengthOf() {
        return Optional.ofNullable(lengthOf);
    }

    public Optional<Integer> position() {
        return Optional.ofNullable(position);
    }

    Collection<AccessPath> children() {
        return children.values();
    }

    void assign(MatchedValue shared) {
        value = shared;
    }

    public boolean isFree() {
        return accessor.cost() == Accessor.Cost.FREE;
    }

    /** The places that the accessor is applied to. */
    public List<AccessPath> operands() {
        if (parent == null) {
            return List.of();
        }
        return length == null ? List.of(parent) : List.of(parent, length);
    }

    /** The places whose stored values are named by a use of this one. */
    public List<AccessPath> storage() {
        return isFree() ? operands().stream().flatMap(each -> each.storage().stream()).toList() : List.of(this);
    }

    /** What must have been read, in this order, to use this place. */
    public List<AccessPath> reads() {
        List<AccessPath> reads = parent == null ? new ArrayList<>() : parent.reads();
        if (length != null && !length.isFree()) {
            reads.add(length);
        }
        if (!isFree()) {
            reads.add(this);
        }
        return reads;
    }
}
