package org.rangedsl.runtime.flat;

import java.util.Objects;

/** The arithmetic that spans of all element types share. */
public final class Windows {
    private Windows() {
    }

    /**
     * Returns the offset of {@code slice(start, count)}.
     *
     * @throws IndexOutOfBoundsException if the slice does not lie inside the window
     */
    public static int slice(int offset, int length, int start, int count) {
        if ((start | count) < 0 || count > length - start) {
            throw outside(start, count, length);
        }
        return offset + start;
    }

    /**
     * Returns the position of an element in the base.
     *
     * @throws IndexOutOfBoundsException if the element does not lie inside the window
     */
    public static int element(int offset, int length, int index) {
        return offset + Objects.checkIndex(index, length);
    }

    /** Returns {@code base}. The other arguments are there to be evaluated. */
    public static <B> B first(B base, int offset, int length) {
        return base;
    }

    /** Tells whether there is a base. The other arguments are there to be evaluated. */
    public static boolean exists(Object base, int offset, int length) {
        return base != null;
    }

    /** Turns a position in the base into an index of the window; -1 stays. */
    static int index(int offset, int position) {
        return position < 0 ? -1 : position - offset;
    }

    static void checkRoom(int length, int targetLength) {
        if (length > targetLength) {
            throw new IndexOutOfBoundsException(
                    "Cannot copy " + length + " elements to a span of length " + targetLength);
        }
    }

    private static IndexOutOfBoundsException outside(int start, int count, int length) {
        return new IndexOutOfBoundsException(
                "Range " + start + ".." + ((long) start + count) + " out of bounds for length " + length);
    }
}
