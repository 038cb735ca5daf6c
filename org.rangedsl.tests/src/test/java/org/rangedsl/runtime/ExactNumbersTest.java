package org.rangedsl.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Compares the formats for numbers with {@code BigDecimal}. {@code -Drdsl.fuzz.scale=N} tries N times the values. */
class ExactNumbersTest {
    private static final int ROUNDS = 4_000 * Integer.getInteger("rdsl.fuzz.scale", 1);
    private static final int MAX_DECIMALS = 30;

    private final Random random = new Random(Long.getLong("rdsl.fuzz.seed", 1));

    @Test
    void randomBitPatterns() {
        for (int i = 0; i < ROUNDS / 4; i++) {
            check(Double.longBitsToDouble(random.nextLong()), random.nextInt(MAX_DECIMALS));
            check(Float.intBitsToFloat(random.nextInt()), random.nextInt(MAX_DECIMALS));
        }
    }

    @Test
    void magnitudesAroundTheFastPath() {
        for (int i = 0; i < 4 * ROUNDS; i++) {
            check(Math.scalb(random.nextDouble() - 0.5, random.nextInt(-110, 70)), random.nextInt(MAX_DECIMALS));
        }
    }

    @Test
    void tiesAndTheirNeighbours() {
        for (int i = 0; i < ROUNDS; i++) {
            int decimals = random.nextInt(MAX_DECIMALS);
            double tie = Math.scalb((double) (random.nextLong() >> random.nextInt(11, 64) | 1), -decimals - 1);
            check(tie, decimals);
            check(Math.nextUp(tie), decimals);
            check(Math.nextDown(tie), decimals);

            long digits = random.nextLong(1, 100_000) * 10 + 5;
            double wholeTie = digits * Math.pow(10, random.nextInt(12));
            int beforeTheFive = Long.toString(digits).length() - 2;
            check(wholeTie, beforeTheFive);
            check(Math.nextUp(wholeTie), beforeTheFive);
            check((long) wholeTie, beforeTheFive);
        }
    }

    @Test
    void powersOfTenAndTheirNeighbours() {
        for (int exponent = -323; exponent <= 308; exponent++) {
            double power = Double.parseDouble("1e" + exponent);
            for (int decimals : new int[] {0, 6, 15, 17}) {
                check(power, decimals);
                check(Math.nextDown(power), decimals);
                check(Math.nextUp(power), decimals);
            }
        }
    }

    @Test
    void subnormalsAndExtremes() {
        Number[] extremes = {
            0.0, -0.0, Double.MIN_VALUE, Double.MIN_NORMAL, Math.nextDown(Double.MIN_NORMAL), Double.MAX_VALUE,
            -Double.MAX_VALUE, Float.MIN_VALUE, Float.MAX_VALUE, 0x1p62, 0x1p63, Math.nextDown(0x1p63), 0x1p64, 0L,
            Long.MIN_VALUE, Long.MAX_VALUE, Integer.MIN_VALUE, BigInteger.ZERO, new BigDecimal("0E+5"),
        };
        for (Number extreme : extremes) {
            for (int decimals = 0; decimals < MAX_DECIMALS; decimals++) {
                check(extreme, decimals);
            }
            check(extreme, 1073);
            check(extreme, 1100);
        }
        for (int i = 0; i < ROUNDS / 20; i++) {
            check(Double.longBitsToDouble(random.nextLong() >>> random.nextInt(12, 64)), random.nextInt(340));
        }
    }

    @Test
    void integersAndBigNumbers() {
        for (int i = 0; i < ROUNDS; i++) {
            int decimals = random.nextInt(MAX_DECIMALS);
            BigInteger big = new BigInteger(random.nextInt(120), random).subtract(BigInteger.valueOf(50));
            check(random.nextLong() >> random.nextInt(64), decimals);
            check(big, decimals);
            check(new BigDecimal(big, random.nextInt(-10, 45)), decimals);
        }
    }

    private static void check(Number value, int decimals) {
        if (!Double.isFinite(value.doubleValue())) {
            return;
        }
        for (char letter : "FNPE".toCharArray()) {
            String format = letter + Integer.toString(decimals);
            assertEquals(ReferenceFormatter.format(value, letter, decimals),
                    TextBuilder.start().append("x").object(value, format).finish().substring(1),
                    () -> value + ":" + format);
        }
    }
}
