package org.rangedsl.matching.decisions;

/** What it takes for a branch to be taken, from the least to the most far-fetched. */
public enum Likelihood {
    /** A value that an exhaustive switch must cover. */
    ORDINARY,
    /** A null: it keeps an arm alive, but need not be covered. */
    NULL,
    /** A subtype or constant that is added after compilation: only the plan cares. */
    NOVEL
}
