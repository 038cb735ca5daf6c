package org.rangedsl.constructs.strings;

import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;

/** Which formats a static type has. */
enum FormatKind {
    INTEGER,
    FRACTIONAL,
    TEMPORAL,
    CUSTOM,
    /** A number whose run-time type decides. */
    SOME_NUMBER,
    /** A supertype of types with formats, such as {@code Object}: the run-time type decides. */
    ANY,
    VARIANT,
    WITHOUT_FORMATS;

    static FormatKind of(TypeMirror type, JavaTypes types) {
        if (type.getKind() == TypeKind.NULL) {
            return ANY;
        }
        if (JavaTypes.is(type, SpanClass.VARIANT)) {
            return VARIANT;
        }
        return types.unboxed(type).map(primitive -> switch (primitive.getKind()) {
            case BYTE, SHORT, INT, LONG -> INTEGER;
            case FLOAT, DOUBLE -> FRACTIONAL;
            default -> WITHOUT_FORMATS;
        }).orElseGet(() -> ofReference(types.supertypes(type), types));
    }

    private static FormatKind ofReference(List<DeclaredType> supertypes, JavaTypes types) {
        List<String> names = supertypes.stream().map(JavaTypes::nameOf).toList();
        if (names.contains(RuntimeTypes.PACKAGE + ".CustomFormattable")) {
            return CUSTOM;
        }
        if (names.contains("java.math.BigInteger")) {
            return INTEGER;
        }
        if (names.contains("java.math.BigDecimal")) {
            return FRACTIONAL;
        }
        if (names.contains("java.time.temporal.TemporalAccessor")) {
            return TEMPORAL;
        }
        Types mirrors = types.mirrors();
        boolean open = !supertypes.isEmpty() && Stream.of("java.lang.Integer", "java.time.Month").map(types::named)
                .anyMatch(sample -> supertypes.stream().map(mirrors::erasure)
                        .allMatch(supertype -> mirrors.isSubtype(sample, supertype)));
        if (!open) {
            return WITHOUT_FORMATS;
        }
        return names.contains("java.lang.Number") ? SOME_NUMBER : ANY;
    }
}
