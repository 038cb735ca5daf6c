package org.rangedsl.runtime.flat;

import java.math.BigInteger;

/** Rounds a significand times a power of ten to a {@code double}. NaN means that the JDK has to decide. */
final class NearestDouble {
    private static final int BITS = 53;
    private static final int FARTHEST_EXPONENT = 330;
    private static final double[] EXACT_POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22,
    };
    /** Each is made when it is first needed. Threads that race make equal ones. */
    private static final Power[] POWERS = new Power[2 * FARTHEST_EXPONENT + 1];

    /** The first 128 bits of a power of ten, and the power of two that its first bit stands for. */
    private record Power(long high, long low, int exponent) {
        static Power of(int exponent) {
            BigInteger whole = BigInteger.TEN.pow(Math.abs(exponent));
            int size = whole.bitLength();
            BigInteger bits = exponent >= 0 ? whole.shiftLeft(2 * Long.SIZE - size)
                    : BigInteger.ONE.shiftLeft(2 * Long.SIZE - 1 + size).divide(whole);
            return new Power(bits.shiftRight(Long.SIZE).longValue(), bits.longValue(),
                    exponent >= 0 ? size - 1 : -size);
        }
    }

    private NearestDouble() {
    }

    static double of(long significand, long exponent) {
        if (significand < 1L << BITS && Math.abs(exponent) < EXACT_POWERS.length) {
            // Both operands are exact, so the one operation rounds correctly.
            double power = EXACT_POWERS[(int) Math.abs(exponent)];
            return exponent < 0 ? significand / power : significand * power;
        }
        return significand == 0 ? 0
                : Math.abs(exponent) > FARTHEST_EXPONENT ? Double.NaN : rounded(significand, powerOf((int) exponent));
    }

    private static Power powerOf(int exponent) {
        Power power = POWERS[FARTHEST_EXPONENT + exponent];
        if (power == null) {
            power = Power.of(exponent);
            POWERS[FARTHEST_EXPONENT + exponent] = power;
        }
        return power;
    }

    /** The product's first 128 bits are less than two too small, which matters only next to a tie. */
    private static double rounded(long significand, Power power) {
        int shift = Long.numberOfLeadingZeros(significand);
        long factor = significand << shift;
        long carried = highOfProduct(factor, power.low);
        long low = factor * power.high + carried;
        long high = highOfProduct(factor, power.high) + (Long.compareUnsigned(low, carried) < 0 ? 1 : 0);
        int dropped = Long.SIZE - Long.numberOfLeadingZeros(high) - BITS;
        long half = 1L << dropped - 1;
        long rest = high & 2 * half - 1;
        int scale = dropped + 1 + power.exponent - shift;
        if (rest == half && low == 0 || rest == half - 1 && low == -1 || scale + BITS - 1 < Double.MIN_EXPONENT) {
            return Double.NaN;
        }
        return Math.scalb((double) ((high >>> dropped) + (rest >= half ? 1 : 0)), scale);
    }

    /** Of two unsigned numbers. */
    private static long highOfProduct(long one, long other) {
        return Math.multiplyHigh(one, other) + (one < 0 ? other : 0) + (other < 0 ? one : 0);
    }
}
