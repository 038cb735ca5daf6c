package org.rangedsl.runtime;

import java.math.BigInteger;

/** The bases that print an integer's two's complement. */
enum Radix {
    UPPER_HEX("0123456789ABCDEF"),
    LOWER_HEX("0123456789abcdef"),
    BINARY("01");

    private final char[] alphabet;
    private final int bitsPerDigit;

    Radix(String alphabet) {
        this.alphabet = alphabet.toCharArray();
        this.bitsPerDigit = Integer.numberOfTrailingZeros(alphabet.length());
    }

    static Radix of(char letter) {
        return switch (letter) {
            case 'X' -> UPPER_HEX;
            case 'x' -> LOWER_HEX;
            case 'B' -> BINARY;
            default -> throw new IllegalArgumentException("'" + letter + "' is not X, x or B");
        };
    }

    /** Appends the bits as an unsigned number. */
    void append(StringBuilder out, long bits, int minDigits) {
        int significantBits = Long.SIZE - Long.numberOfLeadingZeros(bits | 1);
        int digits = (significantBits + bitsPerDigit - 1) / bitsPerDigit;
        Digits.repeat(out, '0', minDigits - digits);
        for (int shift = (digits - 1) * bitsPerDigit; shift >= 0; shift -= bitsPerDigit) {
            out.append(alphabet[(int) (bits >>> shift) & alphabet.length - 1]);
        }
    }

    /** Appends a {@code Byte}, {@code Short}, {@code Integer}, {@code Long} or {@code BigInteger}. */
    void append(StringBuilder out, Number value, int minDigits) {
        if (value instanceof BigInteger big) {
            appendSigned(out, big, minDigits);
        } else if (value instanceof Byte) {
            append(out, Byte.toUnsignedLong(value.byteValue()), minDigits);
        } else if (value instanceof Short) {
            append(out, Short.toUnsignedLong(value.shortValue()), minDigits);
        } else if (value instanceof Integer) {
            append(out, Integer.toUnsignedLong(value.intValue()), minDigits);
        } else {
            append(out, value.longValue(), minDigits);
        }
    }

    /** A {@code BigInteger} has no width, so it takes the fewest digits whose first bit is its sign. */
    private void appendSigned(StringBuilder out, BigInteger value, int minDigits) {
        int digits = Math.max(minDigits, value.bitLength() / bitsPerDigit + 1);
        for (int position = digits - 1; position >= 0; position--) {
            int digit = 0;
            for (int bit = bitsPerDigit - 1; bit >= 0; bit--) {
                digit = digit << 1 | (value.testBit(position * bitsPerDigit + bit) ? 1 : 0);
            }
            out.append(alphabet[digit]);
        }
    }
}
