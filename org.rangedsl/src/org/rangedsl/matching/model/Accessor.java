package org.rangedsl.matching.model;

/** A way to get from a value to a part of it. Equal accessors are interchangeable. */
public interface Accessor {
    /** What a plan must do to have the part. */
    enum Cost {
        /** Nothing: it can be spelled out at each use, like the {@code int} in an {@code Integer}. */
        FREE,
        /** Call it at most once, which may be in the middle of an expression. */
        CALL,
        /** Call it at most once, in a step of its own. */
        STEP
    }

    /** Accessors with equal keys give the same part of an object that has both. */
    Object key();

    /** Whether one object can have both this accessor and another of the same key. */
    boolean mayShareReceiver(Accessor other);

    ValueDomain domain();

    Cost cost();
}
