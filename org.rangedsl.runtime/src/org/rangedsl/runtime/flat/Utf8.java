package org.rangedsl.runtime.flat;

import java.nio.charset.StandardCharsets;

/** Reads and writes bytes as text, in place. The JDK's coders would each need objects. */
final class Utf8 {
    static final int MALFORMED = -1;

    private static final int CASE_BIT = 0x20;

    private Utf8() {
    }

    /** The character that starts at a position and ends before {@code to}, or {@link #MALFORMED}. */
    static int codePointAt(byte[] bytes, int at, int to) {
        if (bytes[at] >= 0) {
            return bytes[at];
        }
        int size = Integer.numberOfLeadingZeros(~bytes[at] << Integer.SIZE - Byte.SIZE);
        if (size < 2 || size > 4 || size > to - at) {
            return MALFORMED;
        }
        int codePoint = bytes[at] & 0x7F >> size;
        for (int index = 1; index < size; index++) {
            if ((bytes[at + index] & 0xC0) != 0x80) {
                return MALFORMED;
            }
            codePoint = codePoint << 6 | bytes[at + index] & 0x3F;
        }
        return sizeOf(codePoint) == size && Character.isValidCodePoint(codePoint) && !isSurrogate(codePoint)
                ? codePoint : MALFORMED;
    }

    static boolean isSurrogate(int codePoint) {
        return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
    }

    static int sizeOf(int codePoint) {
        return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    }

    /** One of the bytes of a character that has so many. */
    static byte byteOf(int codePoint, int size, int index) {
        int bits = codePoint >> 6 * (size - 1 - index);
        return (byte) (size == 1 ? bits : index == 0 ? 0xFF00 >> size | bits : 0x80 | bits & 0x3F);
    }

    static boolean isMalformed(byte[] bytes, int from, int to) {
        int at = from;
        int next;
        while (at < to && (next = codePointAt(bytes, at, to)) != MALFORMED) {
            at += sizeOf(next);
        }
        return at < to;
    }

    static boolean isBlank(byte[] bytes, int from, int to) {
        int at = from;
        int next;
        while (at < to && Character.isWhitespace(next = codePointAt(bytes, at, to))) {
            at += sizeOf(next);
        }
        return at == to;
    }

    static boolean matchesIgnoringCase(byte[] bytes, int offset, byte[] other, int otherOffset, int length) {
        for (int index = 0; index < length; index++) {
            if (folded(bytes[offset + index]) != folded(other[otherOffset + index])) {
                return false;
            }
        }
        return true;
    }

    private static int folded(byte value) {
        return value >= 'A' && value <= 'Z' ? value | CASE_BIT : value;
    }

    /** The JDK decides what malformed bytes read as. */
    static StringBuilder append(byte[] bytes, int from, int to, StringBuilder builder) {
        int at = from;
        int next;
        while (at < to && (next = codePointAt(bytes, at, to)) != MALFORMED) {
            builder.appendCodePoint(next);
            at += sizeOf(next);
        }
        return at == to ? builder : builder.append(new String(bytes, at, to - at, StandardCharsets.UTF_8));
    }

    /** Returns the count, or -1 if there is no room. Half a surrogate pair is written as {@code getBytes} does. */
    static int write(CharSequence text, byte[] target, int offset, int room) {
        boolean surelyFits = text.length() <= room / 3;
        return surelyFits || encode(text, null, 0) <= room ? (int) encode(text, target, offset) : -1;
    }

    /** Without a target, it only counts. */
    private static long encode(CharSequence text, byte[] target, int offset) {
        long count = 0;
        for (int at = 0; at < text.length(); at++) {
            int next = text.charAt(at);
            if (isSurrogate(next)) {
                next = Character.codePointAt(text, at);
                at += Character.charCount(next) - 1;
                next = isSurrogate(next) ? '?' : next;
            }
            int size = sizeOf(next);
            if (target != null) {
                target[offset + (int) count] = byteOf(next, size, 0);
                for (int index = 1; index < size; index++) {
                    target[offset + (int) count + index] = byteOf(next, size, index);
                }
            }
            count += size;
        }
        return count;
    }
}
