package org.rangedsl.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * A finite number as decimal digits. Floating point rounds its exact binary value, ties to even; the other numbers
 * round ties away from zero.
 *
 * @param digits the significant digits, without zeros at either end, so that zero has none
 * @param point how many digits stand before the point; it is negative if zeros come between the point and the digits
 */
record ExactNumber(boolean isNegative, String digits, long point, boolean isFloatingPoint) {
    /** Takes a box, a {@code BigInteger} or a {@code BigDecimal}. */
    static ExactNumber of(Number value) {
        if (value instanceof Double || value instanceof Float) {
            return of(new BigDecimal(value.doubleValue()), DecimalText.isNegative(value.doubleValue()), true);
        }
        BigDecimal exact = value instanceof BigDecimal decimal ? decimal
                : value instanceof BigInteger integer ? new BigDecimal(integer) : BigDecimal.valueOf(value.longValue());
        return of(exact, exact.signum() < 0, false);
    }

    private static ExactNumber of(BigDecimal exact, boolean isNegative, boolean isFloatingPoint) {
        return trimmed(isNegative, exact.unscaledValue().abs().toString(), (long) exact.precision() - exact.scale(),
                isFloatingPoint);
    }

    private static ExactNumber trimmed(boolean isNegative, String digits, long point, boolean isFloatingPoint) {
        int end = digits.length();
        while (end > 0 && digits.charAt(end - 1) == '0') {
            end--;
        }
        // Only floating point has a negative zero.
        return new ExactNumber(isNegative && (end > 0 || isFloatingPoint), digits.substring(0, end),
                end == 0 ? 0 : point, isFloatingPoint);
    }

    boolean isZero() {
        return digits.isEmpty();
    }

    /** A zero beyond the significant digits. */
    char digit(long index) {
        return index >= 0 && index < digits.length() ? digits.charAt((int) index) : '0';
    }

    ExactNumber timesPowerOfTen(int power) {
        return isZero() ? this : new ExactNumber(isNegative, digits, point + power, isFloatingPoint);
    }

    /** Keeps a number of significant digits, which may be zero or less. */
    ExactNumber rounded(long count) {
        if (count >= digits.length()) {
            return this;
        }
        boolean staysEven = isFloatingPoint && count == digits.length() - 1 && digit(count) == '5'
                && digit(count - 1) % 2 == 0;
        int kept = (int) Math.max(count, 0);
        return digit(count) < '5' || staysEven ? trimmed(isNegative, digits.substring(0, kept), point, isFloatingPoint)
                : roundedUp(kept);
    }

    /** Rounds away from zero, to fewer significant digits than there are. */
    ExactNumber roundedUp(int count) {
        int kept = count;
        while (kept > 0 && digits.charAt(kept - 1) == '9') {
            kept--;
        }
        return kept == 0 ? new ExactNumber(isNegative, "1", point + 1, isFloatingPoint)
                : new ExactNumber(isNegative, digits.substring(0, kept - 1) + (char) (digits.charAt(kept - 1) + 1),
                        point, isFloatingPoint);
    }
}
