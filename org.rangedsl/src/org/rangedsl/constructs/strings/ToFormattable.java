package org.rangedsl.constructs.strings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Fix;
import org.rangedsl.compiler.Region;
import org.rangedsl.constructs.spans.NullVariants;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.lowering.Conversion;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.Precedence;
import org.rangedsl.model.Hole;
import org.rangedsl.model.Interpolation;
import org.rangedsl.runtime.CompositeFormat;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/**
 * The conversions to the two types that keep text and values apart. Only what is written in the source, or constant,
 * ever becomes their format.
 *
 * <pre>
 * log($"id {id:X}")
 * log(ValueFormattableString.create("id {0:X}", ReadOnlyVariantSpan.pack(Variant.of(id))))
 * </pre>
 */
public final class ToFormattable implements Conversion {
    static final String STORABLE = RuntimeTypes.PACKAGE + ".FormattableString";
    static final String ARGUMENTS = RuntimeTypes.PACKAGE + ".ReadOnlyVariantSpan";

    @Override
    public boolean concerns(TypeMirror target) {
        String name = JavaTypes.nameOf(target);
        return SpanClass.FORMATTABLE.equals(name) || STORABLE.equals(name);
    }

    @Override
    public boolean isNeverInferred(TypeMirror target) {
        return SpanClass.FORMATTABLE.equals(JavaTypes.nameOf(target));
    }

    @Override
    public Optional<Rank> rank(XExpression value, TypeMirror source, TypeMirror target, Semantics semantics) {
        String name = JavaTypes.nameOf(target);
        if (value instanceof Interpolation && concerns(target)) {
            return Optional.of(STORABLE.equals(name) ? Rank.ABOVE_SUPERTYPES : Rank.ABOVE_EXACT);
        }
        return SpanClass.FORMATTABLE.equals(name) && source.getKind() != TypeKind.VOID && !SpanClass.isConfined(source)
                ? Optional.of(Rank.LAST_RESORT) : Optional.empty();
    }

    @Override
    public void check(XExpression value, TypeMirror target, Semantics semantics) {
        if (value instanceof Interpolation interpolation) {
            for (Hole hole : InterpolationParts.of(interpolation).holes()) {
                semantics.typeOf(hole.getValue()).filter(SpanClass::isConfined)
                        .ifPresent(type -> reportEscape(hole.getValue(), type, target, semantics));
            }
        }
    }

    @Override
    public Expression lower(XExpression value, TypeMirror target, Lowering out) {
        Builder make = out.at(value);
        Expression format = HoleValues.literal("{0}", make);
        List<Expression> values = new ArrayList<>();
        if (value instanceof Interpolation interpolation) {
            InterpolationParts template = InterpolationParts.of(interpolation);
            format = HoleValues.literal(template.composite(out.semantics()), make);
            template.holes().forEach(hole -> values.add(variant(hole.getValue(), out.bare(hole.getValue()), out)));
        } else if (out.semantics().constantOf(value).orElse(null) instanceof String text) {
            String escaped = CompositeFormat.escape(text);
            format = escaped.equals(text) ? out.unconverted(value) : HoleValues.literal(escaped, make);
        } else {
            values.add(variant(value, out.unconverted(value), out));
        }
        return make.callStatic(JavaTypes.nameOf(target), "create", target, format,
                make.callStatic(ARGUMENTS, "pack", make.types().named(ARGUMENTS), values.toArray(Expression[]::new)));
    }

    private static Expression variant(XExpression value, Expression tree, Lowering out) {
        return SpanClass.isVariant(HoleValues.typeOf(value, out.semantics())) ? tree
                : NullVariants.nonNull(HoleValues.argument(value, tree, out), out.at(value));
    }

    private static void reportEscape(XExpression value, TypeMirror type, TypeMirror target, Semantics semantics) {
        Region region = Nodes.region(value);
        String text = semantics.tree().text(value);
        semantics.report(Diagnostic.error(semantics.tree().file(), region, DiagnosticCode.SPAN_ESCAPE,
                "a " + semantics.describe(target) + " cannot hold a " + semantics.describe(type))
                .with(new Fix("pass its text, with toString()", region,
                        (Precedence.isPrimary(value) ? text : "(" + text + ")") + ".toString()")));
    }
}
