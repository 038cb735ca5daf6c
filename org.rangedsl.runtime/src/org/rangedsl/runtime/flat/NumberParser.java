package org.rangedsl.runtime.flat;

import java.nio.charset.StandardCharsets;
import org.rangedsl.runtime.DoubleOut;
import org.rangedsl.runtime.IntOut;
import org.rangedsl.runtime.LongOut;

/**
 * Reads numbers from a window of characters or bytes. Plain decimal text is read in place. Anything else goes to the
 * JDK as a string, so what is accepted, the value and the exception are always the JDK's.
 */
final class NumberParser {
    /** So many decimal digits always fit a {@code long}. */
    private static final int SAFE_DIGITS = 18;
    private static final int SAFE_INT_DIGITS = 9;
    private static final long NOT_PLAIN = -1;
    private static final long NO_INTEGER = 1;
    /** A smaller significand has room for one more digit. */
    private static final long FULL_SIGNIFICAND = Long.MAX_VALUE / 10;
    private static final int EXPONENT_DIGITS = 3;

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
            char first = charAt(base, offset);
            long magnitude = digits(base, offset + signLength(first), offset + length);
            long value = first == '-' ? -magnitude : magnitude;
            if (magnitude != NOT_PLAIN && value == (int) value) {
                return (int) value;
            }
        }
        return Integer.parseInt(text(base, offset, length));
    }

    static long parseLong(Object base, int offset, int length) {
        if (length > 0) {
            char first = charAt(base, offset);
            int start = offset + signLength(first);
            int end = offset + length;
            // One digit more may overflow, but only into the sign bit.
            long magnitude = end - start <= SAFE_DIGITS + 1 ? digits(base, start, end) : NOT_PLAIN;
            if (magnitude >= 0) {
                return first == '-' ? -magnitude : magnitude;
            }
        }
        return Long.parseLong(text(base, offset, length));
    }

    static int parseInt(Object base, int offset, int length, int radix) {
        long negated = negatedInteger(base, offset, length, Integer.MIN_VALUE, radix);
        return negated != NO_INTEGER ? (int) withSign(negated, base, offset)
                : Integer.parseInt(text(base, offset, length), radix);
    }

    static long parseLong(Object base, int offset, int length, int radix) {
        long negated = negatedInteger(base, offset, length, Long.MIN_VALUE, radix);
        return negated != NO_INTEGER ? withSign(negated, base, offset)
                : Long.parseLong(text(base, offset, length), radix);
    }

    static double parseDouble(Object base, int offset, int length) {
        if (length > 0) {
            char first = charAt(base, offset);
            double magnitude = decimal(base, offset + signLength(first), offset + length);
            if (!Double.isNaN(magnitude)) {
                return first == '-' ? -magnitude : magnitude;
            }
        }
        return Double.parseDouble(text(base, offset, length));
    }

    static boolean tryParseInt(Object base, int offset, int length, IntOut result) {
        long negated = negatedInteger(base, offset, length, Integer.MIN_VALUE, 10);
        boolean isNumber = negated != NO_INTEGER;
        result.set(isNumber ? (int) withSign(negated, base, offset) : 0);
        return isNumber;
    }

    static boolean tryParseLong(Object base, int offset, int length, LongOut result) {
        long negated = negatedInteger(base, offset, length, Long.MIN_VALUE, 10);
        boolean isNumber = negated != NO_INTEGER;
        result.set(isNumber ? withSign(negated, base, offset) : 0);
        return isNumber;
    }

    static boolean tryParseDouble(Object base, int offset, int length, DoubleOut result) {
        result.set(0);
        if (!mayBeDouble(base, offset, offset + length)) {
            return false;
        }
        try {
            result.set(parseDouble(base, offset, length));
            return true;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    /** Spares most words and empty fields the cost of an exception. */
    private static boolean mayBeDouble(Object base, int start, int end) {
        for (int position = start; position < end; position++) {
            char next = charAt(base, position);
            if (next >= '0' && next <= '9') {
                return true;
            } else if (next == 'N' || next == 'I') {
                return end - position >= "NaN".length() && charAt(base, position + 1) == (next == 'N' ? 'a' : 'n');
            } else if (next > ' ' && next != '.' && signLength(next) == 0) {
                return false;
            }
        }
        return false;
    }

    /** Minus the magnitude, which has room for the least value too. Like the JDK, it takes any script's digits. */
    private static long negatedInteger(Object base, int offset, int length, long least, int radix) {
        int start = length == 0 ? offset : offset + signLength(charAt(base, offset));
        if (start == offset + length || radix < Character.MIN_RADIX) {
            return NO_INTEGER;
        }
        long limit = charAt(base, offset) == '-' ? least : least + 1;
        long leastBeforeDigit = limit / radix;
        long negated = 0;
        for (int position = start; position != offset + length; position++) {
            int digit = Character.digit(charAt(base, position), radix);
            if (digit < 0 || negated < leastBeforeDigit || negated * radix < limit + digit) {
                return NO_INTEGER;
            }
            negated = negated * radix - digit;
        }
        return negated;
    }

    private static long withSign(long negated, Object base, int offset) {
        return charAt(base, offset) == '-' ? negated : -negated;
    }

    /** Latin-1 has no digits but ASCII's, so other bytes are refused. */
    private static char charAt(Object base, int position) {
        return base instanceof String text ? text.charAt(position)
                : base instanceof byte[] bytes ? (char) (bytes[position] & 0xFF) : ((char[]) base)[position];
    }

    private static String text(Object base, int offset, int length) {
        return base instanceof byte[] bytes ? new String(bytes, offset, length, StandardCharsets.ISO_8859_1)
                : CharCells.text(base, offset, length);
    }

    /** The value of unsigned decimal text, or NaN if it is not plain or hard to round. */
    private static double decimal(Object base, int start, int end) {
        long significand = 0;
        int point = -1;
        int position = start;
        for (; position < end; position++) {
            char next = charAt(base, position);
            if (next >= '0' && next <= '9' && significand < FULL_SIGNIFICAND) {
                significand = significand * 10 + next - '0';
            } else if (next == '.' && point < 0) {
                point = position;
            } else {
                break;
            }
        }
        int digitCount = position - start - (point < 0 ? 0 : 1);
        if (digitCount == 0) {
            return Double.NaN;
        }
        int fractionDigits = point < 0 ? 0 : position - point - 1;
        return position == end
                ? NearestDouble.of(significand, -fractionDigits)
                : withExponent(significand, fractionDigits, base, position, end);
    }

    private static double withExponent(long significand, int fractionDigits, Object base, int marker, int end) {
        char letter = charAt(base, marker);
        if (letter != 'e' && letter != 'E' || marker + 1 == end) {
            return Double.NaN;
        }
        char sign = charAt(base, marker + 1);
        int start = marker + 1 + signLength(sign);
        long exponent = end - start <= EXPONENT_DIGITS ? digits(base, start, end) : NOT_PLAIN;
        if (exponent == NOT_PLAIN) {
            return Double.NaN;
        }
        return NearestDouble.of(significand, (sign == '-' ? -exponent : exponent) - fractionDigits);
    }

    private static int signLength(char first) {
        return first == '-' || first == '+' ? 1 : 0;
    }

    private static long digits(Object base, int start, int end) {
        long value = 0;
        int position = start;
        // Not a counted loop: for a few digits, the set-up of an unrolled one costs more than it saves.
        while (position != end) {
            int digit = charAt(base, position) - '0';
            if (digit < 0 || digit > 9) {
                return NOT_PLAIN;
            }
            value = value * 10 + digit;
            position++;
        }
        return start == end ? NOT_PLAIN : value;
    }
}
