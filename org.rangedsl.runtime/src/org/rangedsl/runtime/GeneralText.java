package org.rangedsl.runtime;

import java.math.BigDecimal;
import java.util.List;

/** Writes the formats {@code G} and {@code R}: without an exponent, unless the number is very large or small. */
final class GeneralText {
    private static final int DOUBLE_DIGITS = 17;
    private static final int FLOAT_DIGITS = 9;
    private static final int MAX_LEADING_ZEROS = 3;
    private static final int EXPONENT_DIGITS = 2;

    private GeneralText() {
    }

    /** The value must be finite. */
    static String of(Number value, NumericFormat.General format) {
        if (format.digits() > 0) {
            return layOut(ExactNumber.of(value).rounded(format.digits()), format.digits(), format.exponentLetter());
        }
        if (value instanceof Double || value instanceof Float) {
            return layOut(shortest(value), value instanceof Float ? FLOAT_DIGITS : DOUBLE_DIGITS,
                    format.exponentLetter());
        }
        return value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
    }

    /** Before Java 19, {@code Double.toString} may give more digits than are needed to read the value back. */
    private static ExactNumber shortest(Number value) {
        ExactNumber exact = ExactNumber.of(value);
        for (int count = 1; count < exact.digits().length(); count++) {
            // At a power of two the next value below is nearer than the next above, so only rounding up may do.
            for (ExactNumber shorter : List.of(exact.rounded(count), exact.roundedUp(count))) {
                if (readsAs(shorter, value)) {
                    return shorter;
                }
            }
        }
        return exact;
    }

    private static boolean readsAs(ExactNumber number, Number value) {
        String text = "." + number.digits() + "E" + number.point();
        return (value instanceof Float ? Float.parseFloat(text) : Double.parseDouble(text))
                == Math.abs(value.doubleValue());
    }

    private static String layOut(ExactNumber number, int maxDigits, char exponentLetter) {
        StringBuilder out = new StringBuilder(number.isNegative() ? "-" : "");
        boolean isScientific = number.point() > maxDigits || number.point() < -MAX_LEADING_ZEROS;
        long point = isScientific ? 1 : number.point();
        for (long index = Math.min(point - 1, 0); index < Math.max(point, number.digits().length()); index++) {
            out.append(index == point ? "." : "").append(number.digit(index));
        }
        if (isScientific) {
            DecimalText.exponent(out.append(exponentLetter), number.point() - 1, true, EXPONENT_DIGITS);
        }
        return out.toString();
    }
}
