package org.rangedsl.runtime.flat;

import java.util.SplittableRandom;

/**
 * Hashes text by its UTF-8 bytes, sixteen at a time, so that characters and bytes agree. Its secrets differ in each
 * JVM, so nobody can choose keys that collide.
 */
final class TextHash {
    static final int BLOCK = 2 * Long.BYTES;

    private static final SplittableRandom RANDOM = new SplittableRandom();
    private static final long FIRST_SECRET = RANDOM.nextLong();
    private static final long SECOND_SECRET = RANDOM.nextLong();
    /** The bits of the first and of the second word that so many bytes fill. A power of two needs no bounds check. */
    private static final long[] FIRST_MASKS = new long[2 * BLOCK];
    private static final long[] SECOND_MASKS = new long[2 * BLOCK];

    static {
        for (int count = 1; count <= BLOCK; count++) {
            FIRST_MASKS[count] = count >= Long.BYTES ? -1 : -1L >>> -count * Byte.SIZE;
            SECOND_MASKS[count] = count <= Long.BYTES ? 0 : -1L >>> -count * Byte.SIZE;
        }
    }

    private TextHash() {
    }

    /** The first word of a block that has so many bytes. */
    static long firstWord(byte[] bytes, int at, int count) {
        return firstOf(Words.padded(bytes, at), count);
    }

    static long secondWord(byte[] bytes, int at, int count) {
        return secondOf(Words.padded(bytes, at + Long.BYTES), count);
    }

    /** What belongs to such a block of its first word. */
    static long firstOf(long word, int count) {
        return word & FIRST_MASKS[count & 2 * BLOCK - 1];
    }

    static long secondOf(long word, int count) {
        return word & SECOND_MASKS[count & 2 * BLOCK - 1];
    }

    /** The hash of a text of one block. */
    static int of(long first, long second) {
        return finish(0, first, second);
    }

    static int of(byte[] bytes, int offset, int length) {
        long state = 0;
        int at = offset;
        int end = offset + length;
        for (; end - at > BLOCK; at += BLOCK) {
            state = mix(state, Words.at(bytes, at), Words.at(bytes, at + Long.BYTES));
        }
        return finish(state, firstWord(bytes, at, end - at), secondWord(bytes, at, end - at));
    }

    /** Half a surrogate pair counts as a character of three bytes. */
    static int ofCharacters(Object base, int offset, int length) {
        long state = 0;
        long first = 0;
        long second = 0;
        int count = 0;
        for (int at = offset; at < offset + length; at++) {
            int next = CharCells.get(base, at);
            if (Character.isHighSurrogate((char) next) && at + 1 < offset + length
                    && Character.isLowSurrogate(CharCells.get(base, at + 1))) {
                next = Character.toCodePoint((char) next, CharCells.get(base, ++at));
            }
            for (int index = 0, size = Utf8.sizeOf(next); index < size; index++, count++) {
                if (count % BLOCK == 0 && count != 0) {
                    state = mix(state, first, second);
                    first = 0;
                    second = 0;
                }
                long bits = (Utf8.byteOf(next, size, index) & 0xFFL) << count * Byte.SIZE;
                first |= (count & Long.BYTES) == 0 ? bits : 0;
                second |= (count & Long.BYTES) == 0 ? 0 : bits;
            }
        }
        return finish(state, first, second);
    }

    /** The length is left out: at most 17 texts differ only in zeros at the end of their last block. */
    private static int finish(long state, long first, long second) {
        return (int) mix(state, first, second);
    }

    private static long mix(long state, long first, long second) {
        long one = first ^ FIRST_SECRET;
        long other = second ^ SECOND_SECRET ^ state;
        return one * other ^ Math.multiplyHigh(one, other);
    }
}
