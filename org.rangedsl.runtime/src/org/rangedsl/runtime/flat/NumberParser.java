package org.rangedsl.runtime.flat;

/**
 * Reads numbers from a window of characters. Plain decimal text is read in place. Anything else goes to the JDK as a
 * string, so what is accepted, the value and the exception are always the JDK's.
 */
final class NumberParser {
    /** So many decimal digits always fit a {@code long}. */
    private static final int SAFE_DIGITS = 18;
    private static final int SAFE_INT_DIGITS = 9;
    private static final long NOT_PLAIN = -1;
    private static final long EXACT_DOUBLE_LIMIT = 1L << 53;
    private static final int EXPONENT_DIGITS = 3;
    private static final double[] EXACT_POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22,
    };

    private NumberParser() {
    }

    static int parseInt(Object base, int offset, int length) {
        if (length > 0 && length <= SAFE_INT_DIGITS && base instanceof String text) {
            int value = 0;
            int position = offset;
            int end = offset + length;
            char digit;
            while ((digit = (char) (text.charAt(position) - '0')) <= 9) {
                value = value * 10 + digit;
                if (++position == end) {
                    return value;
                }
            }
        }
        return parseAnyInt(base, offset, length);
    }

    private static int parseAnyInt(Object base, int offset, int length) {
        if (length > 0 && length <= SAFE_DIGITS) {
            char first = CharCells.get(base, offset);
            long magnitude = digits(base, offset + signLength(first), offset + length);
            long value = first == '-' ? -magnitude : magnitude;
            if (magnitude != NOT_PLAIN && value == (int) value) {
                return (int) value;
            }
        }
        return Integer.parseInt(CharCells.text(base, offset, length));
    }

    static long parseLong(Object base, int offset, int length) {
        if (length > 0) {
            char first = CharCells.get(base, offset);
            int start = offset + signLength(first);
            int end = offset + length;
            // One digit more may overflow, but only into the sign bit.
            long magnitude = end - start <= SAFE_DIGITS + 1 ? digits(base, start, end) : NOT_PLAIN;
            if (magnitude >= 0) {
                return first == '-' ? -magnitude : magnitude;
            }
        }
        return Long.parseLong(CharCells.text(base, offset, length));
    }

    static double parseDouble(Object base, int offset, int length) {
        if (length > 0) {
            char first = CharCells.get(base, offset);
            double magnitude = decimal(base, offset + signLength(first), offset + length);
            if (!Double.isNaN(magnitude)) {
                return first == '-' ? -magnitude : magnitude;
            }
        }
        return Double.parseDouble(CharCells.text(base, offset, length));
    }

    /** The value of unsigned decimal text, or NaN if it is not plain or needs more than one rounding. */
    private static double decimal(Object base, int start, int end) {
        long significand = 0;
        int point = -1;
        int position = start;
        for (; position < end && significand < EXACT_DOUBLE_LIMIT; position++) {
            char next = CharCells.get(base, position);
            if (next >= '0' && next <= '9') {
                significand = significand * 10 + next - '0';
            } else if (next == '.' && point < 0) {
                point = position;
            } else {
                break;
            }
        }
        int digitCount = position - start - (point < 0 ? 0 : 1);
        if (digitCount == 0 || significand >= EXACT_DOUBLE_LIMIT) {
            return Double.NaN;
        }
        int fractionDigits = point < 0 ? 0 : position - point - 1;
        return position == end
                ? scale(significand, -fractionDigits)
                : withExponent(significand, fractionDigits, base, position, end);
    }

    private static double withExponent(long significand, int fractionDigits, Object base, int marker, int end) {
        char letter = CharCells.get(base, marker);
        if (letter != 'e' && letter != 'E' || marker + 1 == end) {
            return Double.NaN;
        }
        char sign = CharCells.get(base, marker + 1);
        int start = marker + 1 + signLength(sign);
        long exponent = end - start <= EXPONENT_DIGITS ? digits(base, start, end) : NOT_PLAIN;
        if (exponent == NOT_PLAIN) {
            return Double.NaN;
        }
        return scale(significand, (sign == '-' ? -exponent : exponent) - fractionDigits);
    }

    /** Both operands are exact, so the one operation rounds correctly. */
    private static double scale(long significand, long exponent) {
        if (Math.abs(exponent) >= EXACT_POWERS_OF_TEN.length) {
            return Double.NaN;
        }
        double power = EXACT_POWERS_OF_TEN[(int) Math.abs(exponent)];
        return exponent < 0 ? significand / power : significand * power;
    }

    private static int signLength(char first) {
        return first == '-' || first == '+' ? 1 : 0;
    }

    private static long digits(Object base, int start, int end) {
        long value = 0;
        int position = start;
        // Not a counted loop: for a few digits, the set-up of an unrolled one costs more than it saves.
        while (position != end) {
            int digit = CharCells.get(base, position) - '0';
            if (digit < 0 || digit > 9) {
                return NOT_PLAIN;
            }
            value = value * 10 + digit;
            position++;
        }
        return start == end ? NOT_PLAIN : value;
    }
}
