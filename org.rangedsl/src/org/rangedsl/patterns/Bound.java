package org.rangedsl.patterns;

import javax.lang.model.type.TypeMirror;
import org.rangedsl.matching.Pattern;
import org.rangedsl.spans.SpanClass;
import org.rangedsl.typing.Semantics;

/** A pattern with its meaning, and what the right side of an {@code and} after it is applied to. */
record Bound(Pattern pattern, Input narrowed) {
    /** The reference type that tests on an input start from. */
    static TypeMirror seenAs(Input.Single input, Semantics semantics) {
        return SpanClass.isVariant(input.type()) ? semantics.types().named(ErasedTypes.OBJECT)
                : semantics.types().boxed(input.type());
    }
}
