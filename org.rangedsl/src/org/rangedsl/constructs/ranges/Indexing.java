package org.rangedsl.constructs.ranges;

import java.util.Optional;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.calls.ResolvedCall;
import org.rangedsl.typing.Method;

/** What a pair of brackets means. */
sealed interface Indexing {
    /** Java's own access to an array. */
    record Plain() implements Indexing {
    }

    /** One element; the setter is there if it is written to and the receiver is no array. */
    record Element(Receiver receiver, Position position, Optional<Method> setter) implements Indexing {
    }

    /** A slice by a range that is written in the brackets. */
    record Slice(Receiver receiver, Optional<Position> start, Optional<Position> end) implements Indexing {
    }

    /** A slice by a {@code Range} object. */
    record ValueSlice(Receiver receiver, XExpression range) implements Indexing {
    }

    /** The receiver's own {@code get} and {@code set}, which take the indexes as they are; only those it needs. */
    record Direct(Optional<ResolvedCall> getter, Optional<ResolvedCall> setter) implements Indexing {
        ResolvedCall any() {
            return getter.or(this::setter).orElseThrow();
        }
    }
}
