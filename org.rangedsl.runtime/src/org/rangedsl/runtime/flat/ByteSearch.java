package org.rangedsl.runtime.flat;

import java.util.Arrays;

/**
 * Searches bytes eight at a time. A search is for a pair, two values at a given distance, which rules out nearly all
 * places at which a sequence cannot start. Positions are in the array, and -1 means none.
 */
final class ByteSearch {
    /** A carriage return and a line feed are among the six bytes that this turns into 0 to 5, and a tab is not. */
    private static final int LINE_END_FLIP = 0x0F;
    private static final int LINE_END_LIMIT = 6;
    private static final int PAIR = 2 * Long.BYTES;
    private static final int NEAR = 2 * PAIR;

    private ByteSearch() {
    }

    /** The position of a value, or else {@code to}. Most fields end within a few words, which need no loop. */
    static int firstOrEnd(byte[] bytes, int from, int to, byte value) {
        if (from <= bytes.length - NEAR) {
            long marks = Words.equalTo(Words.at(bytes, from), value);
            if (to - from <= Long.BYTES) {
                int found = from + Words.first(marks);
                return found >= to ? to : found;
            }
            int count = Words.first(marks, Words.equalTo(Words.at(bytes, from + Long.BYTES), value));
            if (count == PAIR) {
                count += Words.first(Words.equalTo(Words.at(bytes, from + PAIR), value),
                        Words.equalTo(Words.at(bytes, from + PAIR + Long.BYTES), value));
            }
            if (count >= to - from) {
                return to;
            } else if (count < NEAR) {
                return from + count;
            }
        }
        int found = first(bytes, from, to, value);
        return found < 0 ? to : found;
    }

    /** The last position of a value. A last field is mostly short too. */
    static int last(byte[] bytes, int from, int to, byte value) {
        if (to >= Long.BYTES) {
            int after = Long.numberOfLeadingZeros(
                    Words.allZeros(Words.at(bytes, to - Long.BYTES) ^ Words.repeated(value))) >>> 3;
            if (after < Long.BYTES && after < to - from) {
                return to - 1 - after;
            }
        }
        return lastPair(bytes, from, to, value, value, 0);
    }

    /** The position of a carriage return or a line feed, or else {@code to}. */
    static int endOfLine(byte[] bytes, int from, int to) {
        if (from < bytes.length - NEAR) {
            int count = lineEndInPair(bytes, from);
            int end = from + count + (Words.first(lineEnds(bytes, from + PAIR)) & -(count >>> 4));
            if (end < to && isLineEnd(bytes[end])) {
                return end;
            }
        }
        return endOfAnyLine(bytes, from, to);
    }

    private static int endOfAnyLine(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to) {
            int count = at <= to - PAIR ? lineEndInPair(bytes, at) : 0;
            at += count;
            if (count < PAIR) {
                if (isLineEnd(bytes[at])) {
                    return at;
                }
                at++;
            }
        }
        return to;
    }

    /** The index of the first of 16 bytes that may end a line, or 16. */
    private static int lineEndInPair(byte[] bytes, int at) {
        return Words.first(lineEnds(bytes, at), lineEnds(bytes, at + Long.BYTES));
    }

    private static long lineEnds(byte[] bytes, int at) {
        return Words.below(Words.at(bytes, at), LINE_END_FLIP, LINE_END_LIMIT);
    }

    private static boolean isLineEnd(byte value) {
        return value == '\n' || value == '\r';
    }

    private static int first(byte[] bytes, int from, int to, byte value) {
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
        long ones = Words.repeated(one);
        long others = Words.repeated(other);
        int at = from;
        for (; at <= to - Long.BYTES; at += Long.BYTES) {
            long zeros = Words.zeros(Words.at(bytes, at) ^ ones | Words.at(bytes, at + distance) ^ others);
            if (zeros != 0) {
                return at + Words.first(zeros);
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
        long ones = Words.repeated(one);
        long others = Words.repeated(other);
        int end = to;
        while (end - Long.BYTES >= from && Words.zeros(Words.at(bytes, end - Long.BYTES) ^ ones
                | Words.at(bytes, end - Long.BYTES + distance) ^ others) == 0) {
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
}
