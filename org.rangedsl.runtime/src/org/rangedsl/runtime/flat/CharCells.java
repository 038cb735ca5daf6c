package org.rangedsl.runtime.flat;

import java.util.Arrays;

/** Reads the base of a read-only span of characters: a {@code String} or a {@code char[]}. */
final class CharCells {
    /** Fewer characters are compared faster one by one. */
    private static final int LEAST_FOR_THE_JDK = 8;

    private CharCells() {
    }

    static int capacity(Object base) {
        return base instanceof String text ? text.length() : ((char[]) base).length;
    }

    static char get(Object base, int position) {
        return base instanceof String text ? text.charAt(position) : ((char[]) base)[position];
    }

    /** Whether a base has the characters of a span at a position, which leaves room for them. */
    static boolean matches(Object base, int position, Object other, int otherOffset, int length) {
        if (length >= LEAST_FOR_THE_JDK) {
            if (base instanceof String text && other instanceof String sought) {
                return text.length() == length && sought.length() == length ? text.equals(sought)
                        : text.regionMatches(position, sought, otherOffset, length);
            }
            if (base instanceof char[] array && other instanceof char[] sought) {
                return Arrays.equals(array, position, position + length, sought, otherOffset, otherOffset + length);
            }
        }
        for (int index = 0; index < length; index++) {
            if (get(base, position + index) != get(other, otherOffset + index)) {
                return false;
            }
        }
        return true;
    }

    static boolean matchesIgnoringCase(Object base, int offset, Object other, int otherOffset, int length) {
        for (int index = 0; index < length; index++) {
            char own = get(base, offset + index);
            char theirs = get(other, otherOffset + index);
            if (own != theirs && folded(own) != folded(theirs)) {
                // Half a surrogate pair has no case, though the pair may.
                return Character.isSurrogate(own) && Character.isSurrogate(theirs)
                        && text(base, offset, length).equalsIgnoreCase(text(other, otherOffset, length));
            }
        }
        return true;
    }

    private static char folded(char character) {
        return Character.toLowerCase(Character.toUpperCase(character));
    }

    static void copy(Object source, int from, char[] target, int to, int count) {
        if (source instanceof String text) {
            text.getChars(from, from + count, target, to);
        } else {
            System.arraycopy(source, from, target, to, count);
        }
    }

    static boolean isBlank(Object base, int from, int to) {
        int at = from;
        while (at < to && Character.isWhitespace(get(base, at))) {
            at++;
        }
        return at == to;
    }

    /** The position of a carriage return or a line feed, or else {@code to}. */
    static int endOfLine(Object base, int from, int to) {
        for (int at = from; at < to; at++) {
            char next = get(base, at);
            if (next <= '\r' && (next == '\n' || next == '\r')) {
                return at;
            }
        }
        return to;
    }

    static StringBuilder append(Object base, int from, int to, StringBuilder builder) {
        return base instanceof String text ? builder.append(text, from, to)
                : builder.append((char[]) base, from, to - from);
    }

    /** Returns the count, or -1 if there is no room. */
    static int write(CharSequence text, char[] target, int offset, int room) {
        int count = text.length();
        for (int index = 0; index < count && count <= room; index++) {
            target[offset + index] = text.charAt(index);
        }
        return count <= room ? count : -1;
    }

    static String text(Object base, int offset, int length) {
        return base instanceof String text
                ? text.substring(offset, offset + length)
                : new String((char[]) base, offset, length);
    }
}
