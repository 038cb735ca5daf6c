package org.rangedsl.constructs.patterns.bind;

import javax.lang.model.type.TypeMirror;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.matching.model.ResolvedPattern;
import org.rangedsl.typing.Semantics;

/** A pattern with its meaning, and what the right side of an {@code and} after it is applied to. */
record BoundPattern(ResolvedPattern pattern, PatternInput narrowed) {
    /** The reference type that tests on an input start from. */
    static TypeMirror seenAs(PatternInput.Single input, Semantics semantics) {
        return SpanClass.isVariant(input.type()) ? semantics.types().named(ErasedTypeTable.OBJECT)
                : semantics.types().boxed(input.type());
    }
}
