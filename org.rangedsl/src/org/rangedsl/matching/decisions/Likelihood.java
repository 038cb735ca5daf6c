package org.rangedsl.matching.decisions;

/** What kind of value takes a branch, from the most to the least likely. */
public enum Likelihood {
    /** A value that an exhaustive switch must cover. */
    ORDINARY,
    /** A null: it keeps an arm alive, but need not be covered. */
    NULL,
    /** A subtype or constant that is added after compilation: only the plan cares. */
    NOVEL
}
