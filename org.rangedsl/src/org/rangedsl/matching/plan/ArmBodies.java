package org.rangedsl.matching.plan;

import java.util.List;
import java.util.Set;

/**
 * The code that a plan leads to.
 *
 * @param bodyOfArm each arm's body; stacked labels share one
 * @param endings how each body ends, in the order of the source
 * @param noMatch {@code JUMPS} if finding no arm throws, {@code LEAVES} if it does nothing
 * @param brief the bodies that only return a name or null, which is shorter than a jump to them
 */
public record ArmBodies(List<Integer> bodyOfArm, List<Ending> endings, Ending noMatch, Set<Integer> brief) {
    public ArmBodies(List<Integer> bodyOfArm, List<Ending> endings, Ending noMatch) {
        this(bodyOfArm, endings, noMatch, Set.of());
    }

    /** Where control goes at the end of a body. */
    public enum Ending {
        /** It never gets there. */
        JUMPS,
        /** To the statement after the switch. */
        LEAVES,
        /** Into the next body. */
        FALLS_THROUGH
    }
}
