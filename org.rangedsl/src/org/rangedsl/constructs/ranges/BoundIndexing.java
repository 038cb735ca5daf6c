package org.rangedsl.constructs.ranges;

import static org.rangedsl.code.Invariant.require;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.calls.ResolvedCall;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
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
            return require(getter.or(this::setter), "the method behind brackets");
        }

        Expression set(Expression receiver, List<Expression> indexes, Expression value, Builder make) {
            return make.call(receiver, require(setter, "the method that sets an element").method(),
                    make.arguments(Stream.concat(indexes.stream(), Stream.of(value)).toArray(Expression[]::new)));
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
