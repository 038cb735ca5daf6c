package org.rangedsl.runtime.flat;

import java.util.Arrays;

/**
 * A thread's room for a chunk of a long search. There the JIT can mark the places of a value with vector instructions,
 * and the JDK can find the first mark with them.
 */
final class SearchBuffer {
    /** A shorter stretch is searched faster a word at a time. */
    static final int FIRST_CHUNK = 128;
    static final int LARGEST_CHUNK = 4096;
    /** How much more than a chunk fits. */
    static final int MARGIN = 64;

    private static final byte[] UNMARKED = new byte[LARGEST_CHUNK];
    private static final ThreadLocal<byte[]> OF_THREAD = new ThreadLocal<>();

    private SearchBuffer() {
    }

    static byte[] get() {
        byte[] buffer = OF_THREAD.get();
        if (buffer == null) {
            buffer = new byte[LARGEST_CHUNK + MARGIN];
            OF_THREAD.set(buffer);
        }
        return buffer;
    }

    /** Chunks grow, so that an early find is cheap. */
    static int chunkAfter(int chunk) {
        return Math.min(8 * chunk, LARGEST_CHUNK);
    }

    /** Leaves zero in each place but those that had a value, and perhaps some that follow one of those. */
    static void mark(byte[] buffer, int count, byte value) {
        long sought = Words.repeated(value);
        for (int at = 0; at < count; at += Long.BYTES) {
            Words.set(buffer, at, Words.zeros(Words.at(buffer, at) ^ sought));
        }
    }

    /** The first marked position from one on, or -1. */
    static int nextMark(byte[] buffer, int from, int count) {
        int found = Arrays.mismatch(buffer, from, count, UNMARKED, from, count);
        return found < 0 ? -1 : from + found;
    }
}
