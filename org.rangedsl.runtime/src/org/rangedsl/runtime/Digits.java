package org.rangedsl.runtime;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Appends the digits of {@code |value| * 10^power}, rounded to an integer, without leading zeros: zero has no digits.
 * A {@code double} rounds its exact binary value, ties to even; the other numbers round ties away from zero.
 */
final class Digits {
    private static final int FRACTION_BITS = 52;
    private static final int EXPONENT_BIAS = 1075;
    private static final long TOO_LARGE = -1;
    private static final long[] POWERS_OF_FIVE = powers(5, 27);
    private static final long[] POWERS_OF_TEN = powers(10, 18);

    private Digits() {
    }

    static void append(StringBuilder out, long value, int power) {
        int start = out.length();
        if (value == Long.MIN_VALUE) {
            out.append("9223372036854775808");
        } else if (value != 0) {
            out.append(Math.abs(value));
        }
        shift(out, start, power);
    }

    static void append(StringBuilder out, BigDecimal value, long power) {
        int start = out.length();
        if (value.signum() != 0) {
            out.append(value.unscaledValue().abs());
        }
        shift(out, start, power - value.scale());
    }

    /** The value must be finite. */
    static void append(StringBuilder out, double value, int power) {
        double magnitude = Math.abs(value);
        if (magnitude == 0) {
            return;
        }
        long rounded = power >= 0 ? multiplied(magnitude, power) : divided(magnitude, -power);
        if (rounded == TOO_LARGE) {
            appendExactly(out, new BigDecimal(magnitude), power);
        } else if (rounded != 0) {
            out.append(rounded);
        }
    }

    static void repeat(StringBuilder out, char filler, int count) {
        for (int i = 0; i < count; i++) {
            out.append(filler);
        }
    }

    private static void appendExactly(StringBuilder out, BigDecimal exact, int power) {
        // Beyond the value's own scale there are only zeros, which are cheaper to write than to compute.
        append(out, exact.setScale(Math.min(power, exact.scale()), RoundingMode.HALF_EVEN), power);
    }

    /** Computes significand * 5^power in 128 bits, which is exact, and rounds in the shift by the powers of two. */
    private static long multiplied(double magnitude, int power) {
        if (power >= POWERS_OF_FIVE.length) {
            return TOO_LARGE;
        }
        long bits = Double.doubleToRawLongBits(magnitude);
        int biased = (int) (bits >>> FRACTION_BITS);
        long fraction = bits & (1L << FRACTION_BITS) - 1;
        long significand = biased == 0 ? fraction : fraction | 1L << FRACTION_BITS;
        long high = Math.multiplyHigh(significand, POWERS_OF_FIVE[power]);
        long low = significand * POWERS_OF_FIVE[power];
        int exponent = Math.max(biased, 1) - EXPONENT_BIAS + power;
        if (exponent >= 0) {
            return high == 0 && exponent < Long.numberOfLeadingZeros(low) ? low << exponent : TOO_LARGE;
        }
        return shiftedRight(high, low, -exponent);
    }

    private static long shiftedRight(long high, long low, int distance) {
        // One bit is shifted out last, so that it can be told whether the rest is below, at or above one half.
        int first = distance - 1;
        long halves;
        boolean inexact;
        if (first >= 2 * Long.SIZE) {
            return 0;
        } else if (first >= Long.SIZE) {
            halves = high >>> first - Long.SIZE;
            inexact = low != 0 || halves << first - Long.SIZE != high;
        } else if (high >>> first == 0) {
            halves = high << Long.SIZE - first | low >>> first;
            inexact = (low & (1L << first) - 1) != 0;
        } else {
            return TOO_LARGE;
        }
        if (halves < 0) {
            return TOO_LARGE;
        }
        long floor = halves >>> 1;
        boolean roundsUp = (halves & 1) != 0 && (inexact || (floor & 1) != 0);
        return roundsUp ? floor + 1 : floor;
    }

    private static long divided(double magnitude, int power) {
        if (power >= POWERS_OF_TEN.length || magnitude >= 0x1p63) {
            return TOO_LARGE;
        }
        long whole = (long) magnitude;
        long floor = whole / POWERS_OF_TEN[power];
        long rest = whole % POWERS_OF_TEN[power];
        long half = POWERS_OF_TEN[power] / 2;
        boolean roundsUp = rest > half || rest == half && (whole != magnitude || (floor & 1) != 0);
        return roundsUp ? floor + 1 : floor;
    }

    /** Multiplies the digits from {@code start} on by 10^power; ties round up. */
    private static void shift(StringBuilder out, int start, long power) {
        long kept = out.length() + power;
        if (out.length() == start || kept < start) {
            out.setLength(start);
        } else if (power >= 0) {
            repeat(out, '0', Math.toIntExact(power));
        } else {
            boolean roundsUp = out.charAt((int) kept) >= '5';
            out.setLength((int) kept);
            if (roundsUp) {
                increment(out, start);
            }
        }
    }

    private static void increment(StringBuilder out, int start) {
        for (int i = out.length() - 1; i >= start; i--) {
            char digit = out.charAt(i);
            if (digit != '9') {
                out.setCharAt(i, (char) (digit + 1));
                return;
            }
            out.setCharAt(i, '0');
        }
        out.insert(start, '1');
    }

    private static long[] powers(int base, int highest) {
        long[] powers = new long[highest + 1];
        powers[0] = 1;
        for (int i = 1; i <= highest; i++) {
            powers[i] = powers[i - 1] * base;
        }
        return powers;
    }
}
