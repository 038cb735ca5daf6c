package org.rangedsl.matching.model;

import java.util.List;
import java.util.Set;

/** What a value can be, going by its static type. */
public sealed interface ValueDomain {
    /** The ordinal of an enum constant or a text that no pattern names. */
    long UNNAMED = Long.MAX_VALUE;

    /** How the ordinals of a scalar are compared. */
    enum Kind {
        BOOLEAN,
        /** {@code int} and the narrower types. */
        INTEGER,
        LONG,
        /** Numbered by {@link FloatOrder}. */
        FLOATING,
        /** May gain constants after the match is compiled. */
        ENUM,
        /** Numbered as the patterns name them. */
        STRING,
        /** Like strings, but Java cannot switch on them. */
        OPAQUE;

        public boolean isOrdered() {
            return this == INTEGER || this == LONG || this == FLOATING;
        }

        public boolean isSwitchable() {
            return this == INTEGER || this == ENUM || this == STRING;
        }

        public boolean hasUnnamed() {
            return this == ENUM || this == STRING || this == OPAQUE;
        }
    }

    /** Whether null is among the values. */
    enum Nullness {
        NULLABLE,
        NEVER_NULL
    }

    /** Values that patterns tell apart by constants, each standing for an ordinal. */
    record Scalar(Kind kind, Intervals values) implements ValueDomain {
        public static final Scalar BOOLEAN = new Scalar(Kind.BOOLEAN, Intervals.of(0, 1));
        public static final Scalar LENGTH = new Scalar(Kind.INTEGER, Intervals.of(0, Integer.MAX_VALUE));

        /** With the constant that an enum may gain. */
        public Intervals atRunTime() {
            return kind == Kind.ENUM ? values.plus(Intervals.of(UNNAMED)) : values;
        }
    }

    /**
     * Values that patterns tell apart by type.
     *
     * @param bounds the types that every such object has
     * @param impossible subtypes that the type arguments rule out
     */
    record Reference(List<TestedType> bounds, Set<TestedType> impossible, Nullness nullness) implements ValueDomain {
    }
}
