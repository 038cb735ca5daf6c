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

    /** The same, with zeros for what lies beyond the array. */
    static long padded(byte[] bytes, int position) {
        if (position <= bytes.length - Long.BYTES) {
            return at(bytes, position);
        }
        long word = 0;
        for (int next = bytes.length - 1; next >= position; next--) {
            word = word << Byte.SIZE | bytes[next] & 0xFF;
        }
        return word;
    }

    static long repeated(int value) {
        return ONES * (value & 0xFF);
    }

    /** Marks the first byte that is below a limit of at most 128 with its high bit, and none before it. */
    static long below(long word, int limit) {
        return word - ONES * limit & ~word & HIGH_BITS;
    }

    /** The index of the first marked byte, or 8. */
    static int first(long marks) {
        return Long.numberOfTrailingZeros(marks) >>> 3;
    }

    /** The same in two words, or 16. It has no branch, since none could be predicted. */
    static int first(long marks, long laterMarks) {
        int index = first(marks);
        return index + (first(laterMarks) & -(index >>> 3));
    }
}
