package org.rangedsl.constructs.patterns.emit;

import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.spans.NullVariants;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.typing.RuntimeTypes;

/** The runtime's classes that the Java for patterns uses. */
public final class RuntimeHelpers {
    static final String NO_MATCH = RuntimeTypes.PACKAGE + ".NoMatchException";

    private RuntimeHelpers() {
    }

    /** An assignment as a condition that holds. A span or a {@code Variant} must not become an {@code Object}. */
    public static Code bind(Code name, Code value, TypeMirror type, EObject at, JavaWriter out) {
        return SpanClass.isConfined(type) || SpanClass.isVariant(type)
                ? Code.format("((%s = %s) != null)", name,
                        SpanClass.isVariant(type) ? NullVariants.nonNull(value, at, out) : value)
                : Code.format("%s.bind(%s = %s)", out.qualifier(RuntimeTypes.PATTERNS, at), name, value);
    }
}
