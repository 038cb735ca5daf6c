package org.rangedsl.runtime.flat;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Searches bytes eight at a time. A search is for a pair, two values at a given distance, which rules out nearly all
 * places at which a sequence cannot start. Positions are in the array, and -1 means none.
 */
final class ByteSearch {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    private ByteSearch() {
    }

    static int first(byte[] bytes, int from, int to, byte value) {
        int start = from + Math.min(SearchBuffer.FIRST_CHUNK, to - from);
        int near = firstPair(bytes, from, start, value, value, 0);
        if (near >= 0 || start == to) {
            return near;
        }
        byte[] buffer = SearchBuffer.get();
        int chunk = SearchBuffer.FIRST_CHUNK;
        while (start < to) {
            chunk = SearchBuffer.chunkAfter(chunk);
            int count = Math.min(chunk, to - start);
            System.arraycopy(bytes, start, buffer, 0, count);
            SearchBuffer.mark(buffer, count, value);
            int found = SearchBuffer.nextMark(buffer, 0, count);
            if (found >= 0) {
                return start + found;
            }
            start += count;
        }
        return -1;
    }

    /** The first position before {@code to} that has one value, and the other so much later. */
    static int firstPair(byte[] bytes, int from, int to, byte one, byte other, int distance) {
        long ones = repeated(one);
        long others = repeated(other);
        int at = from;
        for (; at <= to - Long.BYTES; at += Long.BYTES) {
            long zeros = borrows(word(bytes, at) ^ ones | word(bytes, at + distance) ^ others) & HIGH_BITS;
            if (zeros != 0) {
                return at + Long.numberOfTrailingZeros(zeros) / Byte.SIZE;
            }
        }
        for (; at < to; at++) {
            if (bytes[at] == one && bytes[at + distance] == other) {
                return at;
            }
        }
        return -1;
    }

    /** The last such position. */
    static int lastPair(byte[] bytes, int from, int to, byte one, byte other, int distance) {
        long ones = repeated(one);
        long others = repeated(other);
        int end = to;
        while (end - Long.BYTES >= from && (HIGH_BITS & borrows(word(bytes, end - Long.BYTES) ^ ones
                | word(bytes, end - Long.BYTES + distance) ^ others)) == 0) {
            end -= Long.BYTES;
        }
        for (int at = end - 1; at >= from; at--) {
            if (bytes[at] == one && bytes[at + distance] == other) {
                return at;
            }
        }
        return -1;
    }

    /** The first position at which a sequence that is not empty lies before {@code to}. */
    static int first(byte[] bytes, int from, int to, byte[] sought, int offset, int length) {
        int last = length - 1;
        int at = from - 1;
        do {
            at = firstPair(bytes, at + 1, to - last, sought[offset], sought[offset + last], last);
        } while (at >= 0 && !Arrays.equals(bytes, at, at + length, sought, offset, offset + length));
        return at;
    }

    static int last(byte[] bytes, int from, int to, byte[] sought, int offset, int length) {
        int last = length - 1;
        int at = to - last;
        do {
            at = lastPair(bytes, from, at, sought[offset], sought[offset + last], last);
        } while (at >= 0 && !Arrays.equals(bytes, at, at + length, sought, offset, offset + length));
        return at;
    }

    private static long word(byte[] bytes, int at) {
        return (long) WORDS.get(bytes, at);
    }

    private static long repeated(byte value) {
        return ONES * Byte.toUnsignedInt(value);
    }

    /** Has the high bit set in the first byte that is zero, and in none before it. */
    private static long borrows(long word) {
        return word - ONES & ~word;
    }
}
