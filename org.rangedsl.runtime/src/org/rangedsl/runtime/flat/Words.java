package org.rangedsl.runtime.flat;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Eight bytes in one {@code long}, the first of them lowest. */
final class Words {
    static final long ONES = 0x0101010101010101L;
    static final long HIGH_BITS = 0x8080808080808080L;

    private static final VarHandle VIEW = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {
    }

    /** The array must have eight bytes there. They may lie beyond a window, if the caller disregards those. */
    static long at(byte[] bytes, int position) {
        return (long) VIEW.get(bytes, position);
    }

    static void set(byte[] bytes, int position, long word) {
        VIEW.set(bytes, position, word);
    }

    /** A word with zeros for what lies beyond the array. */
    static long padded(byte[] bytes, int position) {
        return position <= bytes.length - Long.BYTES ? at(bytes, position) : rest(bytes, position);
    }

    private static long rest(byte[] bytes, int position) {
        long word = 0;
        for (int next = bytes.length - 1; next >= position; next--) {
            word = word << Byte.SIZE | bytes[next] & 0xFF;
        }
        return word;
    }

    static long repeated(int value) {
        return ONES * (value & 0xFF);
    }

    /** Marks the first byte that is zero with its high bit, and none before it. */
    static long zeros(long word) {
        return word - ONES & ~word & HIGH_BITS;
    }

    /** The same for a byte that is below a limit once some bits are flipped. Neither may have the high bit. */
    static long below(long word, int flip, int limit) {
        return (word ^ repeated(flip)) - repeated(limit) & (~word & HIGH_BITS);
    }

    /** Marks just the bytes that are zero. */
    static long allZeros(long word) {
        return ~((word & ~HIGH_BITS) + ~HIGH_BITS | word) & HIGH_BITS;
    }

    static long equalTo(long word, byte value) {
        return value >= 0 ? below(word, value, 1) : zeros(word ^ repeated(value));
    }

    /** The index of the first marked byte, or 8. */
    static int first(long marks) {
        return Long.numberOfTrailingZeros(marks) >>> 3;
    }

    /** The same in two words, or 16. It has no branch, since none could be predicted. */
    static int first(long marks, long laterMarks) {
        int bit = Long.numberOfTrailingZeros(marks);
        return bit + (Long.numberOfTrailingZeros(laterMarks) & -(bit >>> 6)) >>> 3;
    }
}
