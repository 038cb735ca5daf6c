package org.rangedsl.constructs.strings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.spans.ElementKind;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.model.Hole;
import org.rangedsl.model.Interpolation;
import org.rangedsl.runtime.NumericFormat;
import org.rangedsl.syntax.Nodes;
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
    private final JavaWriter out;

    BuilderChain(JavaWriter out) {
        this.out = out;
    }

    Code of(InterpolationParts template, Interpolation at) {
        List<Code> calls = new ArrayList<>();
        calls.add(Code.format("%s.start()", out.qualifier(RuntimeTypes.PACKAGE + ".TextBuilder", at)));
        for (int i = 0; i < template.texts().size(); i++) {
            if (!template.texts().get(i).isEmpty()) {
                calls.add(Code.format("append(%s)", HoleValues.literal(template.texts().get(i))));
            }
            if (i < template.holes().size()) {
                Hole hole = template.holes().get(i);
                calls.add(InterpolationParts.format(hole).map(format -> formatted(hole.getValue(), format))
                        .orElseGet(() -> plain(hole.getValue())).tracedTo(Nodes.region(hole)));
                padding(hole).ifPresent(calls::add);
            }
        }
        return Code.join(".", calls);
    }

    private Optional<Code> padding(Hole hole) {
        return Optional.ofNullable(hole.getWidth())
                .map(width -> InterpolationParts.width(width, out.semantics()).orElseThrow())
                .filter(width -> width != 0)
                .map(width -> Code.format("%s(%s)", width > 0 ? "padLeft" : "padRight", Math.abs(width)));
    }

    private Code plain(XExpression value) {
        TypeMirror type = HoleValues.typeOf(value, out.semantics());
        Optional<SpanClass> span = SpanClass.of(type);
        if (span.isPresent()) {
            return span.get().element() == ElementKind.CHAR ? Code.format("chars(%s)", out.code(value))
                    : Code.format("append(%s.toString())", out.operand(value));
        }
        String method = type.getKind().isPrimitive() ? "append" : switch (JavaTypes.nameOf(type)) {
            case Interpolations.STRING -> "append";
            case SpanClass.VARIANT -> "variant";
            case SpanClass.FORMATTABLE -> "formattable";
            default -> "object";
        };
        return Code.format("%s(%s)", method, argument(value));
    }

    private Code formatted(XExpression value, String format) {
        FormatKind kind = FormatKind.of(HoleValues.typeOf(value, out.semantics()), out.semantics().types());
        if (kind == FormatKind.INTEGER || kind == FormatKind.FRACTIONAL) {
            NumericFormat parsed = NumericFormat.parse(format);
            return parsed instanceof NumericFormat.General || parsed instanceof NumericFormat.Custom
                    ? Code.format("object(%s, %s)", argument(value), HoleValues.literal(format))
                    : numeric(value, parsed);
        }
        String method = switch (kind) {
            case TEMPORAL -> "temporal";
            case CUSTOM -> "custom";
            case VARIANT -> "variant";
            default -> "object";
        };
        return Code.format("%s(%s, %s)", method, out.code(value), HoleValues.literal(format));
    }

    private Code numeric(XExpression value, NumericFormat format) {
        if (format instanceof NumericFormat.Picture picture) {
            return Code.format("picture(%s, %s, %s, %s, %s, %s)", argument(value), picture.minInteger(),
                    picture.minFraction(), picture.maxFraction(), picture.groupSize(), picture.power());
        }
        char letter = ((NumericFormat.Standard) format).letter();
        int digits = ((NumericFormat.Standard) format).digits();
        return switch (letter) {
            case 'D' -> Code.format("decimal(%s, %s)", argument(value), digits);
            case 'F' -> Code.format("fixed(%s, %s)", argument(value), digits);
            case 'N' -> Code.format("grouped(%s, %s)", argument(value), digits);
            case 'P' -> Code.format("percent(%s, %s)", argument(value), digits);
            case 'E', 'e' -> Code.format("scientific(%s, '%s', %s)", argument(value), letter, digits);
            default -> Code.format("bits(%s, '%s', %s)", bits(value), letter, digits);
        };
    }

    /** Widening to {@code int} must not spread the sign. */
    private Code bits(XExpression value) {
        TypeKind kind = HoleValues.typeOf(value, out.semantics()).getKind();
        if (kind == TypeKind.BYTE || kind == TypeKind.SHORT) {
            return Code.format("%s & %s", out.operand(value), kind == TypeKind.BYTE ? "0xFF" : "0xFFFF");
        }
        return argument(value);
    }

    private Code argument(XExpression value) {
        return HoleValues.argument(value, out);
    }
}
