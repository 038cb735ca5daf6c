package org.rangedsl.runtime;

import java.util.Objects;

/**
 * The part of a sequence between two indexes. RangeDSL writes it as {@code start..end}.
 *
 * @param start the position of the first element
 * @param end the position after the last element
 */
public record Range(Index start, Index end) {
    /** The whole sequence, {@code 0..^0}. */
    public static final Range ALL = new Range(Index.START, Index.END);

    /**
     * Creates a range. Whether the start lies before the end is known only once there is a length.
     *
     * @param start the position of the first element
     * @param end the position after the last element
     * @throws NullPointerException if either is null
     */
    public Range {
        Objects.requireNonNull(start, "start");
        Objects.requireNonNull(end, "end");
    }

    /**
     * Returns the range from an index to the end.
     *
     * @param start the position of the first element
     * @return {@code start..^0}
     */
    public static Range startAt(Index start) {
        return new Range(start, Index.END);
    }

    /**
     * Returns the range from the start up to an index.
     *
     * @param end the position after the last element
     * @return {@code 0..end}
     */
    public static Range endAt(Index end) {
        return new Range(Index.START, end);
    }

    /** Returns the range as RangeDSL writes it, such as {@code 2..^0}. */
    @Override
    public String toString() {
        return start + ".." + end;
    }
}
