package org.rangedsl.runtime.flat;

import org.rangedsl.runtime.DoubleOut;
import org.rangedsl.runtime.IntOut;
import org.rangedsl.runtime.LongOut;

/**
 * Reads a number of up to eight bytes from one word, with no branch on its sign or its length. Anything else is left to
 * {@link NumberParser}.
 */
final class ShortNumbers {
    private static final long ZEROS = Words.repeated('0');
    private static final long TO_HIGH_BIT = Words.repeated(0x80 - 10);
    private static final long NO_DIGITS = -1;
    private static final long NO_INTEGER = Long.MIN_VALUE;
    /** By the index of the point in a word, and then the same for a negative number. */
    private static final double[] DIVISORS = {
        1e7, 1e6, 1e5, 1e4, 1e3, 1e2, 1e1, 1e0, -1e7, -1e6, -1e5, -1e4, -1e3, -1e2, -1e1, -1e0,
    };

    private ShortNumbers() {
    }

    static int parseInt(byte[] bytes, int offset, int length) {
        long value = integer(bytes, offset, length);
        return value != NO_INTEGER ? (int) value : NumberParser.parseInt(bytes, offset, length);
    }

    static long parseLong(byte[] bytes, int offset, int length) {
        long value = integer(bytes, offset, length);
        return value != NO_INTEGER ? value : NumberParser.parseLong(bytes, offset, length);
    }

    static double parseDouble(byte[] bytes, int offset, int length) {
        double value = decimal(bytes, offset, length);
        return !Double.isNaN(value) ? value : NumberParser.parseDouble(bytes, offset, length);
    }

    static boolean tryParseInt(byte[] bytes, int offset, int length, IntOut result) {
        long value = integer(bytes, offset, length);
        result.set((int) value);
        return value != NO_INTEGER || NumberParser.tryParseInt(bytes, offset, length, result);
    }

    static boolean tryParseLong(byte[] bytes, int offset, int length, LongOut result) {
        return result.set(integer(bytes, offset, length)) != NO_INTEGER
                || NumberParser.tryParseLong(bytes, offset, length, result);
    }

    static boolean tryParseDouble(byte[] bytes, int offset, int length, DoubleOut result) {
        return !Double.isNaN(result.set(decimal(bytes, offset, length)))
                || NumberParser.tryParseDouble(bytes, offset, length, result);
    }

    private static long integer(byte[] bytes, int offset, int length) {
        long word = Words.padded(bytes, offset);
        int minus = minusSigns(word);
        long digits = digits(word, minus, length);
        return nonDigits(digits) != 0 ? NO_INTEGER : (valueOf(digits) ^ -minus) + minus;
    }

    /** NaN for what is not digits with at most one point before the last. Both operands of the division are exact. */
    private static double decimal(byte[] bytes, int offset, int length) {
        long word = Words.padded(bytes, offset);
        int minus = minusSigns(word);
        long digits = digits(word, minus, length);
        long marks = nonDigits(digits);
        int point = Long.BYTES - 1;
        if (marks != 0) {
            point = Words.first(marks);
            long unit = marks >>> Byte.SIZE - 1;
            digits ^= unit * ('.' ^ '0');
            if (marks < 0 || (marks & marks - 1 | digits & marks * 2 - unit) != 0) {
                return Double.NaN;
            }
            // The digits before the point move up into its place.
            digits += (digits & unit - 1) * 0xFF;
        }
        return valueOf(digits) / DIVISORS[point + minus * Long.BYTES & DIVISORS.length - 1];
    }

    /** 1 if the first byte is a minus sign, and else 0. */
    private static int minusSigns(long word) {
        return ((int) word & 0xFF ^ '-') - 1 >>> Integer.SIZE - 1;
    }

    /** The value of each digit, with the last in the last byte and zeros in front. */
    private static long digits(long word, int minus, int length) {
        return length <= minus || length > Long.BYTES ? NO_DIGITS
                : (word ^ ZEROS ^ -minus & ('-' ^ '0')) << -length * Byte.SIZE;
    }

    /** Marks each byte over 9. A carry may mark one more, but comes only from a byte that is no point either. */
    private static long nonDigits(long digits) {
        return (digits + TO_HIGH_BIT | digits) & Words.HIGH_BITS;
    }

    /** Joins neighbours three times: into numbers of two digits, of four, and of eight. */
    private static int valueOf(long digits) {
        long twos = digits * (10 << 8 | 1) >>> 8 & 0x00FF00FF00FF00FFL;
        long fours = twos * (100 << 16 | 1) >>> 16 & 0x0000FFFF0000FFFFL;
        return (int) (fours * (10_000L << 32 | 1) >>> 32);
    }
}
