package org.rangedsl.runtime;

/**
 * A position in a sequence, counted from its start or from its end. RangeDSL writes the latter as {@code ^n}:
 * {@code ^1} is the last element and {@code ^0} is the length.
 *
 * @param value how far from the start or the end; never negative
 * @param fromEnd whether {@code value} counts back from the end
 */
public record Index(int value, boolean fromEnd) {
    /** The position of the first element, {@code 0}. */
    public static final Index START = new Index(0, false);

    /** The position after the last element, {@code ^0}. */
    public static final Index END = new Index(0, true);

    /**
     * Creates an index.
     *
     * @param value how far from the start or the end
     * @param fromEnd whether {@code value} counts back from the end
     * @throws IndexOutOfBoundsException if {@code value} is negative
     */
    public Index {
        Bounds.nonNegative(value);
    }

    /**
     * Returns the index that counts from the start. This is the conversion from {@code int}.
     *
     * @param value the number of elements before the position
     * @return the index {@code value}
     * @throws IndexOutOfBoundsException if {@code value} is negative
     */
    public static Index of(int value) {
        return new Index(value, false);
    }

    /**
     * Returns the index that counts from the end.
     *
     * @param value the number of elements from the position on
     * @return the index {@code ^value}
     * @throws IndexOutOfBoundsException if {@code value} is negative
     */
    public static Index ofEnd(int value) {
        return new Index(value, true);
    }

    /**
     * Returns the position counted from the start. It is not checked against the length.
     *
     * @param length the length of the sequence
     * @return {@code length - value} if this index counts from the end, otherwise {@code value}
     */
    public int offset(int length) {
        return fromEnd ? length - value : value;
    }

    /** Returns the index as RangeDSL writes it, such as {@code 2} or {@code ^1}. */
    @Override
    public String toString() {
        return fromEnd ? "^" + value : Integer.toString(value);
    }
}
