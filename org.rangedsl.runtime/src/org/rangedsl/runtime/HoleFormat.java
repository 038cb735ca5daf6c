package org.rangedsl.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.temporal.TemporalAccessor;
import org.rangedsl.runtime.flat.Variants;

/** A hole's format, applied by the run-time type of the value. It makes the calls that the compiler would have made. */
final class HoleFormat {
    private static final ParseCache<HoleFormat> CACHE = new ParseCache<>(HoleFormat::new);

    private final String text;

    /** Null unless the text is a format for numbers. */
    private final NumericFormat numeric;
    /** Null unless that format is a custom one. */
    private final CustomPicture custom;

    private HoleFormat(String text) {
        this.text = text;
        this.numeric = NumericFormatParser.parseOrNull(text);
        this.custom = numeric instanceof NumericFormat.Custom ? new CustomPicture(text) : null;
    }

    static HoleFormat of(String text) {
        return CACHE.get(text);
    }

    /** Formats a {@link Variant}, given by its parts. */
    void apply(TextBuilder out, Object ref, long bits) {
        if (custom != null || numeric instanceof NumericFormat.General) {
            Object value = Variant.wrap(ref, bits).toObject();
            if (hasDigits(value)) {
                out.append(numeric instanceof NumericFormat.General general ? GeneralText.of((Number) value, general)
                        : custom.format(ExactNumber.of((Number) value)));
                return;
            } else if (value instanceof Double || value instanceof Float) {
                out.object(value);
                return;
            }
        }
        switch (Variants.kind(ref, bits)) {
            case BYTE -> integer(out, Variants.asByte(ref, bits), Byte.SIZE);
            case SHORT -> integer(out, Variants.asShort(ref, bits), Short.SIZE);
            case INT -> integer(out, Variants.asInt(ref, bits), Integer.SIZE);
            case LONG -> integer(out, Variants.asLong(ref, bits), Long.SIZE);
            case FLOAT -> floatingPoint(out, Variants.asFloat(ref, bits));
            case DOUBLE -> floatingPoint(out, Variants.asDouble(ref, bits));
            case REFERENCE -> reference(out, ref);
            default -> out.variant(ref, bits);
        }
    }

    private static boolean hasDigits(Object value) {
        return value instanceof Double || value instanceof Float ? Double.isFinite(((Number) value).doubleValue())
                : value instanceof Integer || value instanceof Long || value instanceof Short || value instanceof Byte
                || (value instanceof BigInteger || value instanceof BigDecimal)
                && !(value instanceof CustomFormattable);
    }

    private void reference(TextBuilder out, Object value) {
        if (value instanceof CustomFormattable custom) {
            out.custom(custom, text);
        } else if (value instanceof BigInteger integer) {
            big(out, integer, numeric());
        } else if (value instanceof BigDecimal decimal) {
            big(out, decimal, fractional());
        } else if (value instanceof TemporalAccessor temporal) {
            out.temporal(temporal, text);
        } else {
            out.object(value);
        }
    }

    private void integer(TextBuilder out, long value, int size) {
        NumericFormat format = numeric();
        if (format instanceof NumericFormat.Standard standard) {
            switch (standard.letter()) {
                case 'D' -> out.decimal(value, standard.digits());
                case 'F' -> out.fixed(value, standard.digits());
                case 'N' -> out.grouped(value, standard.digits());
                case 'P' -> out.percent(value, standard.digits());
                case 'E', 'e' -> out.scientific(value, standard.letter(), standard.digits());
                default -> out.bits(value & -1L >>> Long.SIZE - size, standard.letter(), standard.digits());
            }
        } else if (format instanceof NumericFormat.Picture picture) {
            out.picture(value, picture.minInteger(), picture.minFraction(), picture.maxFraction(), picture.groupSize(),
                    picture.power());
        }
    }

    private void floatingPoint(TextBuilder out, double value) {
        NumericFormat format = fractional();
        if (format instanceof NumericFormat.Standard standard) {
            switch (standard.letter()) {
                case 'F' -> out.fixed(value, standard.digits());
                case 'N' -> out.grouped(value, standard.digits());
                case 'P' -> out.percent(value, standard.digits());
                default -> out.scientific(value, standard.letter(), standard.digits());
            }
        } else if (format instanceof NumericFormat.Picture picture) {
            out.picture(value, picture.minInteger(), picture.minFraction(), picture.maxFraction(), picture.groupSize(),
                    picture.power());
        }
    }

    private static void big(TextBuilder out, Number value, NumericFormat format) {
        if (format instanceof NumericFormat.Standard standard) {
            switch (standard.letter()) {
                case 'D' -> out.decimal(value, standard.digits());
                case 'F' -> out.fixed(value, standard.digits());
                case 'N' -> out.grouped(value, standard.digits());
                case 'P' -> out.percent(value, standard.digits());
                case 'E', 'e' -> out.scientific(value, standard.letter(), standard.digits());
                default -> out.bits(value, standard.letter(), standard.digits());
            }
        } else if (format instanceof NumericFormat.Picture picture) {
            out.picture(value, picture.minInteger(), picture.minFraction(), picture.maxFraction(), picture.groupSize(),
                    picture.power());
        }
    }

    private NumericFormat numeric() {
        // Parsing again throws, with the parser's explanation.
        return numeric != null ? numeric : NumericFormat.parse(text);
    }

    private NumericFormat fractional() {
        NumericFormat format = numeric();
        if (format.needsInteger()) {
            throw new IllegalArgumentException("'" + text + "' is a format for integers only");
        }
        return format;
    }
}
