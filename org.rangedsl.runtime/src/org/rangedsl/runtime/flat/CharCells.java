package org.rangedsl.runtime.flat;

/** Reads the base of a read-only span of characters: a {@code String} or a {@code char[]}. */
final class CharCells {
    private CharCells() {
    }

    static int capacity(Object base) {
        return base instanceof String text ? text.length() : ((char[]) base).length;
    }

    static char get(Object base, int position) {
        return base instanceof String text ? text.charAt(position) : ((char[]) base)[position];
    }

    static void copy(Object source, int from, char[] target, int to, int count) {
        if (source instanceof String text) {
            text.getChars(from, from + count, target, to);
        } else {
            System.arraycopy(source, from, target, to, count);
        }
    }

    static String text(Object base, int offset, int length) {
        return base instanceof String text
                ? text.substring(offset, offset + length)
                : new String((char[]) base, offset, length);
    }
}
