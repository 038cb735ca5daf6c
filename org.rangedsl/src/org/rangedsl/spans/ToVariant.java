package org.rangedsl.spans;

import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.lowering.Conversion;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/**
 * Converts any value but a span to a variant.
 *
 * <pre>
 * Variant size = 3;
 * Variant size = Variant.of(3);
 * </pre>
 */
public final class ToVariant implements Conversion {
    @Override
    public boolean concerns(TypeMirror target) {
        return SpanClass.isVariant(target);
    }

    /** A span is let through, so that the check can say why it does not convert. */
    @Override
    public Optional<Rank> rank(XExpression value, TypeMirror source, TypeMirror target, Semantics semantics) {
        boolean converts = concerns(target) && switch (source.getKind()) {
            case VOID -> false;
            case NULL -> Dialect.isUsed(semantics);
            default -> !JavaTypes.is(source, SpanClass.VARIANT);
        };
        return converts ? Optional.of(Rank.LAST_RESORT) : Optional.empty();
    }

    @Override
    public void check(XExpression value, TypeMirror target, Semantics semantics) {
        semantics.typeOf(value).filter(SpanClass::isConfined)
                .ifPresent(type -> Escapes.report(value, type, "be converted to Variant", semantics));
    }

    @Override
    public Code lower(XExpression value, TypeMirror target, JavaWriter out) {
        Code variant = out.type(SpanClass.VARIANT, value);
        return ToSpan.isNull(value, out.semantics()) ? Code.format("%s.NULL", variant)
                : Code.format("%s.of(%s)", variant, out.unconverted(value));
    }
}
