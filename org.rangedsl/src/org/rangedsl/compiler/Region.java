package org.rangedsl.compiler;

/** A stretch of text from {@code start} up to, not including, {@code end}. */
public record Region(int start, int end) {
    public static Region at(int offset) {
        return new Region(offset, offset);
    }

    public int length() {
        return end - start;
    }

    public boolean contains(int offset) {
        return start <= offset && offset < end;
    }

    public boolean contains(Region other) {
        return start <= other.start && other.end <= end;
    }

    public String in(String text) {
        return text.substring(start, end);
    }

    // Regions are the compiler's commonest keys, and a record's own methods are slow until the JIT has optimised them.
    @Override
    public boolean equals(Object other) {
        return other instanceof Region region && region.start == start && region.end == end;
    }

    @Override
    public int hashCode() {
        return 31 * start + end;
    }
}
