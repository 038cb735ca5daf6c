package org.rangedsl.constructs.strings;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.model.Hole;
import org.rangedsl.model.Interpolation;
import org.rangedsl.model.InterpolationText;
import org.rangedsl.runtime.CompositeFormat;
import org.rangedsl.runtime.NumericFormat;
import org.rangedsl.typing.Semantics;

/**
 * An interpolation taken apart.
 *
 * @param texts the decoded text before each hole and after the last
 */
record InterpolationParts(List<String> texts, List<Hole> holes) {

    static InterpolationParts of(Interpolation interpolation) {
        List<String> sources = new ArrayList<>(List.of(""));
        List<Hole> holes = new ArrayList<>();
        for (EObject part : interpolation.getParts()) {
            if (part instanceof Hole hole) {
                holes.add(hole);
                sources.add("");
            } else {
                sources.set(holes.size(), sources.get(holes.size()) + legal(((InterpolationText) part).getText()));
            }
        }
        return new InterpolationParts(isBlock(interpolation) ? LiteralText.ofBlock(sources)
                : LiteralText.ofLine(sources), holes);
    }

    static boolean isBlock(Interpolation interpolation) {
        return interpolation.getOpening().endsWith("\"\"\"");
    }

    /** What follows a hole's colon, decoded. */
    static Optional<String> format(Hole hole) {
        return Optional.ofNullable(hole.getFormat()).map(source -> legal(source.substring(1)).translateEscapes());
    }

    /** Empty if the expression is no valid width. */
    static Optional<Integer> width(XExpression width, Semantics semantics) {
        return semantics.constantOf(width)
                .filter(value -> value instanceof Integer || value instanceof Short || value instanceof Byte)
                .map(value -> ((Number) value).intValue())
                .filter(value -> Math.abs((long) value) <= NumericFormat.MAX_SIZE);
    }

    /** Whether no hole has a width or a format. */
    boolean isPlain() {
        return holes.stream().allMatch(hole -> hole.getWidth() == null && hole.getFormat() == null);
    }

    /** The template as {@code Strings.format} takes it. */
    String composite(Semantics semantics) {
        StringBuilder result = new StringBuilder(CompositeFormat.escape(texts.get(0)));
        for (int i = 0; i < holes.size(); i++) {
            result.append('{').append(i);
            if (holes.get(i).getWidth() != null) {
                result.append(',').append(require(width(holes.get(i).getWidth(), semantics), "a valid width"));
            }
            format(holes.get(i)).ifPresent(format -> result.append(':').append(format));
            result.append('}').append(CompositeFormat.escape(texts.get(i + 1)));
        }
        return result.toString();
    }

    /** An illegal escape is reported by {@link InterpolationChecks}; here it must only not be in the way. */
    private static String legal(String source) {
        return LiteralText.illegalEscape(source).isPresent() ? source.replace('\\', '?') : source;
    }
}
