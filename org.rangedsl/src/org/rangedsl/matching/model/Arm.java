package org.rangedsl.matching.model;

/** A pattern to try, and whether a guard has the last word. */
public record Arm(ResolvedPattern pattern, Guard guard) {
    /** Whether an arm has a guard. */
    public enum Guard {
        NONE,
        PRESENT
    }

    public static Arm of(ResolvedPattern pattern) {
        return new Arm(pattern, Guard.NONE);
    }

    public boolean isGuarded() {
        return guard == Guard.PRESENT;
    }
}
