package org.rangedsl.runtime.flat;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Searches a stretch of a string, in a time that depends on that stretch alone. Positions are in the string, and -1
 * means none.
 *
 * <p>The JDK's searches are vectorised, but before Java 21 they stop only at the end of the string, and none runs
 * backwards. Where they do not fit, the low bytes of the characters are copied to a buffer, a chunk at a time, and
 * searched there.
 */
final class StringSearch {
    /** A shorter stretch is searched faster one by one. */
    static final int LEAST_LENGTH = 32;

    /** Null before Java 21. The JIT makes a plain call of a constant handle. */
    private static final MethodHandle CHARACTER_BETWEEN = indexOfBetween(int.class);
    private static final MethodHandle STRING_BETWEEN = indexOfBetween(String.class);

    private StringSearch() {
    }

    private static MethodHandle indexOfBetween(Class<?> sought) {
        try {
            return MethodHandles.publicLookup().findVirtual(String.class, "indexOf",
                    MethodType.methodType(int.class, sought, int.class, int.class));
        } catch (ReflectiveOperationException e) {
            return null;
        }
    }

    static int first(String text, int from, int to, char value) {
        if (CHARACTER_BETWEEN != null) {
            try {
                return (int) CHARACTER_BETWEEN.invokeExact(text, (int) value, from, to);
            } catch (Throwable e) {
                throw unchecked(e);
            }
        }
        if (endsSoonAfter(text, from, to)) {
            int found = text.indexOf(value, from);
            return found < to ? found : -1;
        }
        byte[] buffer = SearchBuffer.get();
        int start = from;
        for (int chunk = SearchBuffer.FIRST_CHUNK; start < to; chunk = SearchBuffer.chunkAfter(chunk)) {
            int count = copy(text, start, Math.min(chunk, to - start), buffer);
            SearchBuffer.mark(buffer, count, (byte) value);
            int at = -1;
            while ((at = SearchBuffer.nextMark(buffer, at + 1, count)) >= 0) {
                if (text.charAt(start + at) == value) {
                    return start + at;
                }
            }
            start += count;
        }
        return -1;
    }

    static int last(String text, int from, int to, char value) {
        byte[] buffer = SearchBuffer.get();
        int start = to;
        for (int chunk = SearchBuffer.FIRST_CHUNK; start > from; chunk = SearchBuffer.chunkAfter(chunk)) {
            int count = Math.min(chunk, start - from);
            start -= count;
            int at = copy(text, start, count, buffer);
            while ((at = ByteSearch.lastPair(buffer, 0, at, (byte) value, (byte) value, 0)) >= 0) {
                if (text.charAt(start + at) == value) {
                    return start + at;
                }
            }
        }
        return -1;
    }

    /** Takes the base of a span that is neither empty nor longer than the stretch. */
    static int first(String text, int from, int to, Object sought, int offset, int length) {
        if (sought instanceof String whole && whole.length() == length) {
            if (STRING_BETWEEN != null) {
                try {
                    return (int) STRING_BETWEEN.invokeExact(text, whole, from, to);
                } catch (Throwable e) {
                    throw unchecked(e);
                }
            }
            if (endsSoonAfter(text, from, to)) {
                int found = text.indexOf(whole, from);
                return found <= to - length ? found : -1;
            }
        }
        byte[] buffer = SearchBuffer.get();
        int distance = Math.min(length - 1, SearchBuffer.MARGIN);
        byte one = (byte) CharCells.get(sought, offset);
        byte other = (byte) CharCells.get(sought, offset + distance);
        int start = from;
        for (int chunk = SearchBuffer.FIRST_CHUNK; start <= to - length; chunk = SearchBuffer.chunkAfter(chunk)) {
            int count = copy(text, start, Math.min(chunk, to - length + 1 - start) + distance, buffer) - distance;
            int at = -1;
            while ((at = ByteSearch.firstPair(buffer, at + 1, count, one, other, distance)) >= 0) {
                if (CharCells.matches(text, start + at, sought, offset, length)) {
                    return start + at;
                }
            }
            start += count;
        }
        return -1;
    }

    /** Takes the base of a span that is neither empty nor longer than the stretch. */
    static int last(String text, int from, int to, Object sought, int offset, int length) {
        byte[] buffer = SearchBuffer.get();
        int distance = Math.min(length - 1, SearchBuffer.MARGIN);
        byte one = (byte) CharCells.get(sought, offset);
        byte other = (byte) CharCells.get(sought, offset + distance);
        int start = to - length + 1;
        for (int chunk = SearchBuffer.FIRST_CHUNK; start > from; chunk = SearchBuffer.chunkAfter(chunk)) {
            int count = Math.min(chunk, start - from);
            start -= count;
            int at = copy(text, start, count + distance, buffer) - distance;
            while ((at = ByteSearch.lastPair(buffer, 0, at, one, other, distance)) >= 0) {
                if (CharCells.matches(text, start + at, sought, offset, length)) {
                    return start + at;
                }
            }
        }
        return -1;
    }

    /** A search that fails then reads at most half as much again. */
    private static boolean endsSoonAfter(String text, int from, int to) {
        return text.length() - to <= (to - from) / 2;
    }

    /** Returns the count. */
    @SuppressWarnings("deprecation") // Dropping the high bytes is what is wanted, and for Latin-1 it is a plain copy.
    private static int copy(String text, int from, int count, byte[] buffer) {
        text.getBytes(from, from + count, buffer, 0);
        return count;
    }

    private static RuntimeException unchecked(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RuntimeException same ? same : new IllegalStateException(failure);
    }
}
