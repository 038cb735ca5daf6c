package org.rangedsl.constructs.ranges;

import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.calls.ResolvedCall;
import org.rangedsl.typing.MemberMethod;

/** What a pair of brackets means. */
sealed interface BoundIndexing {
    /** Java's own access to an array. */
    record Plain() implements BoundIndexing {
    }

    /** One element; the setter is there if it is written to and the receiver is no array. */
    record Element(IndexableType receiver, IndexOperand position, Optional<MemberMethod> setter)
            implements BoundIndexing {
    }

    /** A slice by a range that is written in the brackets. */
    record Slice(IndexableType receiver, Optional<IndexOperand> start, Optional<IndexOperand> end)
            implements BoundIndexing {
    }

    /** A slice by a {@code Range} object. */
    record ValueSlice(IndexableType receiver, XExpression range) implements BoundIndexing {
    }

    /** The receiver's own {@code get} and {@code set}, which take the indexes as they are; only those it needs. */
    record Direct(Optional<ResolvedCall> getter, Optional<ResolvedCall> setter) implements BoundIndexing {
        ResolvedCall any() {
            return getter.or(this::setter).orElseThrow();
        }
    }

    /**
     * An entry of a map.
     *
     * @param result what {@code get} returns
     * @param stored what {@code put} takes as the value, if the entry is written to
     * @param isOverloaded whether the map's class has a further {@code get} or {@code put} that a call could reach
     */
    record Entry(TypeMirror key, TypeMirror result, Optional<TypeMirror> stored, boolean isOverloaded)
            implements BoundIndexing {
    }
}
