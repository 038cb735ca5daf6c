package org.rangedsl.matching.model;

import java.util.List;
import java.util.Set;

/** A class, interface or array type as a run-time test sees it: erased. */
public interface TestedType {
    /** This type and all its supertypes, in a stable order. */
    Set<? extends TestedType> ancestors();

    /** Whether no class could be a subtype of both, given that neither is a subtype of the other. */
    boolean excludes(TestedType unrelated);

    /** The direct subtypes of a sealed type; empty for any other. */
    List<? extends TestedType> permitted();

    /** Whether an object can have exactly this class. */
    boolean isConcrete();

    default boolean isSubtypeOf(TestedType other) {
        return ancestors().contains(other);
    }

    default boolean isDisjointFrom(TestedType other) {
        return excludes(other) && !isSubtypeOf(other) && !other.isSubtypeOf(this);
    }
}
