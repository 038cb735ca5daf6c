package org.rangedsl.matching;

/** Counts work, since coverage is NP-hard. Steps are counted, not timed, so that every machine gives one verdict. */
final class Budget {
    /** Ends the work that ran out of steps. */
    static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exceeded() {
            super(null, null, false, false);
        }
    }

    private long left;

    Budget(long steps) {
        left = steps;
    }

    void spend(long steps) {
        left -= steps;
        if (left < 0) {
            throw new Exceeded();
        }
    }
}
