package org.rangedsl.constructs.calls;

import java.util.Optional;
import javax.lang.model.type.TypeMirror;

/**
 * How well an argument may suit a parameter, by what its type alone says.
 *
 * @param isCertain false if that leaves inference or a lambda to be judged, which is for javac to do
 * @param required the type that javac must find the argument compatible with, unless that is settled
 */
record ArgumentFit(Phase phase, Closeness closeness, boolean isCertain, Optional<TypeMirror> required) {
    /** An overload that needs no more than one phase hides those that need a later one. */
    enum Phase {
        STRICT, BOXING, CONVERSION
    }

    /** Within a phase, the closest comes first. */
    enum Closeness {
        PREFERRED_CONVERSION, EXACT, CLOSE_CONVERSION, JAVA, CONVERSION, SECOND_CHOICE, LAST_RESORT
    }

    static ArgumentFit byJava(Phase phase, Closeness closeness, TypeMirror target, boolean isCertain) {
        return new ArgumentFit(phase, closeness, isCertain, Optional.of(target));
    }

    /** A fit by one of our rules, which Java has no say in. */
    static ArgumentFit settled(Phase phase, Closeness closeness) {
        return new ArgumentFit(phase, closeness, true, Optional.empty());
    }

    boolean isConversion() {
        return closeness != Closeness.EXACT && closeness != Closeness.JAVA;
    }

    /** Whether the argument is passed as Java would pass it. */
    boolean isJava() {
        return !isConversion() && required.isPresent();
    }

    boolean outranksJava() {
        return closeness == Closeness.PREFERRED_CONVERSION || closeness == Closeness.CLOSE_CONVERSION;
    }

    /** The fit of a conditional whose branches have this one and another. */
    ArgumentFit worst(ArgumentFit other) {
        boolean mine = isConversion() == other.isConversion() ? closeness.compareTo(other.closeness) >= 0
                : isConversion();
        boolean alike = isJava() == other.isJava() && required.isPresent() && other.required.isPresent();
        return new ArgumentFit(phase.compareTo(other.phase) >= 0 ? phase : other.phase, mine ? closeness
                : other.closeness,
                !alike || isCertain && other.isCertain, required.filter(type -> alike));
    }
}
