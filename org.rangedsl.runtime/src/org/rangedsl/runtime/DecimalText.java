package org.rangedsl.runtime;

import java.math.BigDecimal;

/** Lays out numbers in base ten: the sign, zeros, group separators, the point and the exponent. */
final class DecimalText {
    private static final int EXPONENT_DIGITS = 3;
    private static final String ZEROS = "0".repeat(32);

    /** More than the error of {@code Math.log10}, so that an estimate of the exponent is never too high. */
    private static final double LOGARITHM_MARGIN = 1e-9;

    private DecimalText() {
    }

    /**
     * Turns the {@link Digits} from {@code start} on, whose last {@code maxFraction} are the fraction, into a number.
     * A {@code groupSize} of zero means no separators.
     */
    static void layOut(StringBuilder out, int start, int minInteger, int minFraction, int maxFraction, int groupSize) {
        padWithZeros(out, start, minInteger + maxFraction);
        int point = out.length() - maxFraction;
        int end = out.length();
        while (end > point + minFraction && out.charAt(end - 1) == '0') {
            end--;
        }
        if (end < out.length()) {
            out.setLength(end);
        }
        if (end > point) {
            out.insert(point, '.');
        }
        if (groupSize > 0) {
            for (int separator = point - groupSize; separator > start; separator -= groupSize) {
                out.insert(separator, ',');
            }
        }
    }

    static void padWithZeros(StringBuilder out, int start, int digits) {
        for (int missing = digits - (out.length() - start); missing > 0; missing -= ZEROS.length()) {
            out.insert(start, ZEROS, 0, Math.min(missing, ZEROS.length()));
        }
    }

    static void scientific(StringBuilder out, long value, char letter, int decimals) {
        if (value < 0) {
            out.append('-');
        }
        int start = out.length();
        int exponent = 0;
        for (long rest = value / 10; rest != 0; rest /= 10) {
            exponent++;
        }
        Digits.append(out, value, decimals - exponent);
        finishScientific(out, start, letter, decimals, exponent);
    }

    static void scientific(StringBuilder out, BigDecimal value, char letter, int decimals) {
        if (value.signum() < 0) {
            out.append('-');
        }
        int start = out.length();
        long exponent = value.signum() == 0 ? 0 : (long) value.precision() - value.scale() - 1;
        Digits.append(out, value, decimals - exponent);
        finishScientific(out, start, letter, decimals, exponent);
    }

    /** The value must be finite. */
    static void scientific(StringBuilder out, double value, char letter, int decimals) {
        if (isNegative(value)) {
            out.append('-');
        }
        int start = out.length();
        int exponent = value == 0 ? 0 : (int) Math.floor(Math.log10(Math.abs(value)) - LOGARITHM_MARGIN);
        Digits.append(out, value, decimals - exponent);
        if (out.length() - start > decimals + 1) {
            exponent++;
            out.setLength(start);
            Digits.append(out, value, decimals - exponent);
        }
        finishScientific(out, start, letter, decimals, exponent);
    }

    /** True for a negative zero too. */
    static boolean isNegative(double value) {
        return Double.doubleToRawLongBits(value) < 0;
    }

    private static void finishScientific(StringBuilder out, int start, char letter, int decimals, long estimate) {
        long exponent = estimate;
        if (out.length() - start > decimals + 1) {
            // Rounding carried into a new digit: 9.99 became 10.0.
            out.setLength(out.length() - 1);
            exponent++;
        }
        layOut(out, start, 1, decimals, decimals, 0);
        exponent(out.append(letter), exponent, true, EXPONENT_DIGITS);
    }

    static void exponent(StringBuilder out, long exponent, boolean showsPlus, int minDigits) {
        if (exponent < 0 || showsPlus) {
            out.append(exponent < 0 ? '-' : '+');
        }
        int start = out.length();
        Digits.append(out, Math.abs(exponent), 0);
        padWithZeros(out, start, minDigits);
    }
}
