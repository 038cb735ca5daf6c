package org.rangedsl.matching.plan;

import java.util.List;

/**
 * The code that a plan leads to.
 *
 * @param bodyOfArm each arm's body; stacked labels share one
 * @param endings how each body ends, in the order of the source
 * @param noMatch {@code JUMPS} if finding no arm throws, {@code LEAVES} if it does nothing
 */
public record ArmBodies(List<Integer> bodyOfArm, List<Ending> endings, Ending noMatch) {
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
