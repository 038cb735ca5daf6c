package org.rangedsl.constructs.spans;

import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.lowering.Conversion;
import org.rangedsl.lowering.Lowering;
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
        return Optional.of(Rank.LAST_RESORT).filter(rank -> concerns(target) && source.getKind() != TypeKind.VOID
                && !JavaTypes.is(source, SpanClass.VARIANT));
    }

    @Override
    public boolean isNeverInferred(TypeMirror target) {
        return concerns(target);
    }

    @Override
    public boolean convertsValue(TypeMirror source, TypeMirror target, Semantics semantics) {
        return concerns(target) && !JavaTypes.is(source, SpanClass.VARIANT) && !SpanClass.isConfined(source);
    }

    @Override
    public void check(XExpression value, TypeMirror target, Semantics semantics) {
        semantics.typeOf(value).filter(SpanClass::isConfined)
                .ifPresent(type -> SpanDeclarationChecks.report(value, type, "be converted to Variant", semantics));
    }

    @Override
    public Expression lower(XExpression value, TypeMirror target, Lowering out) {
        return ToSpan.isNull(value, out.semantics()) ? out.at(value).staticField(SpanClass.VARIANT, "NULL", target)
                : lowerValue(out.unconverted(value), target, out.at(value));
    }

    @Override
    public Expression lowerValue(Expression value, TypeMirror target, Builder make) {
        return NullVariants.nonNull(value, make);
    }
}
