package org.rangedsl.constructs.strings;

import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.spans.ElementKind;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.Hole;
import org.rangedsl.model.Interpolation;
import org.rangedsl.runtime.NumericFormat;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;

/**
 * Turns each part of an interpolation into a direct call of the runtime.
 *
 * <pre>
 * $"{name,-10} {price:F2}"
 * TextBuilder.start().append(name).padRight(10).append(" ").fixed(price, 2)
 * </pre>
 */
final class BuilderChain {

    private static final String BUILDER = RuntimeTypes.PACKAGE + ".TextBuilder";

    private final Lowering out;
    /** In a string, a span of bytes shows as a list of numbers. */
    private final boolean takesBytesForText;
    private Builder make;
    private Expression chain;

    private BuilderChain(Interpolation at, Lowering out) {
        this.out = out;
        takesBytesForText = Interpolations.isWrittenToSpan(at, out.semantics());
    }

    /** The builder with all parts in it, and then the call that ends the chain. */
    static Expression of(InterpolationParts template, Interpolation at, String end, Lowering out) {
        BuilderChain calls = new BuilderChain(at, out);
        calls.make = out.at(at);
        calls.chain = calls.make.callStatic(BUILDER, "start", calls.make.types().named(BUILDER));
        for (int i = 0; i < template.texts().size(); i++) {
            if (!template.texts().get(i).isEmpty()) {
                calls.add("append", HoleValues.literal(template.texts().get(i), calls.make));
            }
            if (i < template.holes().size()) {
                calls.addHole(template.holes().get(i));
            }
        }
        return out.at(at).call(calls.chain, end);
    }

    private void add(String method, Expression... values) {
        chain = make.helper(chain, "." + method, List.of(values), chain.type());
    }

    private void addHole(Hole hole) {
        make = out.at(hole);
        InterpolationParts.format(hole).ifPresentOrElse(format -> addFormatted(hole.getValue(), format),
                () -> addPlain(hole.getValue()));
        Optional.ofNullable(hole.getWidth()).flatMap(width -> InterpolationParts.width(width, out.semantics()))
                .filter(width -> width != 0)
                .ifPresent(width -> add(width > 0 ? "padLeft" : "padRight", make.constant(Math.abs(width))));
    }

    private void addPlain(XExpression value) {
        TypeMirror type = HoleValues.typeOf(value, out.semantics());
        Optional<SpanClass> span = SpanClass.of(type);
        if (takesBytesForText && span.filter(SpanClass::isBytes).isPresent()) {
            chain = make.call(chain, "utf8", out.bare(value));
        } else if (span.filter(own -> own.element() != ElementKind.CHAR).isPresent()) {
            add("append", make.call(out.value(value), "toString"));
        } else if (span.isPresent() || SpanClass.isVariant(type)) {
            // Flattening has to know these.
            chain = make.call(chain, span.isPresent() ? "chars" : "variant", out.bare(value));
        } else {
            add(type.getKind().isPrimitive() || JavaTypes.is(type, Interpolations.STRING) ? "append"
                    : JavaTypes.is(type, SpanClass.FORMATTABLE) ? "formattable" : "object", argument(value));
        }
    }

    private void addFormatted(XExpression value, String format) {
        FormatKind kind = FormatKind.of(HoleValues.typeOf(value, out.semantics()), out.semantics().types());
        Expression text = HoleValues.literal(format, make);
        switch (kind) {
            case INTEGER, FRACTIONAL -> addNumber(value, NumericFormat.parse(format), text);
            case TEMPORAL -> add("temporal", out.bare(value), text);
            case CUSTOM -> add("custom", out.bare(value), text);
            case VARIANT -> chain = make.call(chain, "variant", out.bare(value), text);
            default -> add("object", out.bare(value), text);
        }
    }

    private void addNumber(XExpression value, NumericFormat format, Expression text) {
        if (format instanceof NumericFormat.Picture picture) {
            add("picture", argument(value), make.constant(picture.minInteger()), make.constant(picture.minFraction()),
                    make.constant(picture.maxFraction()), make.constant(picture.groupSize()),
                    make.constant(picture.power()));
        } else if (format instanceof NumericFormat.Standard standard) {
            Expression digits = make.constant(standard.digits());
            Expression letter = make.constant("'" + standard.letter() + "'", make.primitive(TypeKind.CHAR));
            switch (standard.letter()) {
                case 'D' -> add("decimal", argument(value), digits);
                case 'F' -> add("fixed", argument(value), digits);
                case 'N' -> add("grouped", argument(value), digits);
                case 'P' -> add("percent", argument(value), digits);
                case 'E', 'e' -> add("scientific", argument(value), letter, digits);
                default -> add("bits", bits(value), letter, digits);
            }
        } else {
            add("object", argument(value), text);
        }
    }

    /** Widening to {@code int} must not spread the sign. */
    private Expression bits(XExpression value) {
        TypeKind kind = HoleValues.typeOf(value, out.semantics()).getKind();
        return kind != TypeKind.BYTE && kind != TypeKind.SHORT ? argument(value) : make.binary(out.value(value), "&",
                make.constant(kind == TypeKind.BYTE ? "0xFF" : "0xFFFF", make.primitive(TypeKind.INT)));
    }

    private Expression argument(XExpression value) {
        return HoleValues.argument(value, out.bare(value), out);
    }
}
