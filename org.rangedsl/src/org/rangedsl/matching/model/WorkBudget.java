package org.rangedsl.matching.model;

/** Counts work, since coverage is NP-hard. Steps are counted, not timed, so that every machine gives one verdict. */
public final class WorkBudget {
    /** Ends the work that ran out of steps. */
    public static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Exceeded() {
            super(null, null, false, false);
        }
    }

    private long left;

    public WorkBudget(long steps) {
        left = steps;
    }

    public void spend(long steps) {
        left -= steps;
        if (left < 0) {
            throw new Exceeded();
        }
    }
}
