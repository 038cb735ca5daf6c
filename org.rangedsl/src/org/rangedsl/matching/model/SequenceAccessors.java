package org.rangedsl.matching.model;

/** The accessors of a countable, indexable type. */
public interface SequenceAccessors {
    Accessor length();

    /** The element at a position; -1 is the last. */
    Accessor element(int position);

    /** What is left without so many elements at each end. */
    Accessor slice(int before, int after);

    /** Whether reading an element runs none of the user's code, as with an array or a string. */
    default boolean isPlain() {
        return false;
    }
}
