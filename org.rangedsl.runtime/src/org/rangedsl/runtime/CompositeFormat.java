package org.rangedsl.runtime;

import java.util.ArrayList;
import java.util.List;
import org.rangedsl.runtime.flat.VariantSpans;

/**
 * A parsed format string such as {@code "{0,-10} costs {1:F2}"}. Use it to give the parts of a
 * {@link ValueFormattableString} a meaning of your own, such as SQL text and bound parameters.
 */
public final class CompositeFormat {
    private static final ParseCache<CompositeFormat> CACHE = new ParseCache<>(CompositeFormatParser::parse);

    private final Hole[] holes;
    private final String[] texts;
    private final HoleFormat[] formats;
    private final int argumentCount;

    CompositeFormat(List<String> texts, List<Hole> holes) {
        this.texts = texts.toArray(new String[0]);
        this.holes = holes.toArray(new Hole[0]);
        List<HoleFormat> parsed = new ArrayList<>();
        int count = 0;
        for (Hole hole : holes) {
            parsed.add(hole.format().isEmpty() ? null : HoleFormat.of(hole.format()));
            count = Math.max(count, hole.argument() + 1);
        }
        this.formats = parsed.toArray(new HoleFormat[0]);
        this.argumentCount = count;
    }

    /**
     * Parses a format string. One that was parsed before costs a look-up and no allocation.
     *
     * @param format text with holes {@code {argument,width:format}}, and doubled braces for literal ones
     * @return its parts
     * @throws FormatSyntaxException if it is malformed
     */
    public static CompositeFormat of(String format) {
        return CACHE.get(format);
    }

    /**
     * Returns the format string that stands for a text without holes.
     *
     * @param text any text
     * @return the text with its braces doubled
     */
    public static String escape(String text) {
        return text.replace("{", "{{").replace("}", "}}");
    }

    /**
     * Returns the number of holes.
     *
     * @return how many holes there are, each use of an argument counted
     */
    public int holeCount() {
        return holes.length;
    }

    /**
     * Returns a hole.
     *
     * @param position from zero up to, not including, {@link #holeCount()}
     * @return the hole at that position
     */
    public Hole hole(int position) {
        return holes[position];
    }

    /**
     * Returns the literal text before a hole, or after the last one. Its braces are single.
     *
     * @param position from zero up to and including {@link #holeCount()}
     * @return the text, which may be empty
     */
    public String text(int position) {
        return texts[position];
    }

    /** Starts a builder that holds the formatted text. */
    TextBuilder render(ReadOnlyVariantSpan arguments) {
        if (arguments.length() < argumentCount) {
            throw new IllegalArgumentException("the format has the hole {" + (argumentCount - 1)
                    + "}, but the number of arguments is " + arguments.length());
        }
        TextBuilder builder = TextBuilder.start();
        for (int i = 0; i < holes.length; i++) {
            builder.append(texts[i]);
            Object ref = VariantSpans.ref(arguments.base, arguments.offset, arguments.length, holes[i].argument());
            long bits = VariantSpans.bits(arguments.base, arguments.offset, arguments.length, holes[i].argument());
            if (formats[i] == null) {
                builder.variant(ref, bits);
            } else {
                formats[i].apply(builder, ref, bits);
            }
            int width = holes[i].width();
            if (width > 0) {
                builder.padLeft(width);
            } else if (width < 0) {
                builder.padRight(-width);
            }
        }
        return builder.append(texts[holes.length]);
    }

    /**
     * One hole of a format string.
     *
     * @param argument the index of its argument
     * @param width positive to pad on the left, negative to pad on the right, otherwise zero
     * @param format what follows the colon, or the empty string
     * @param start the offset of its opening brace in the format string
     * @param end the offset after its closing brace
     */
    public record Hole(int argument, int width, String format, int start, int end) {
    }
}
