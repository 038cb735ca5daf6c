package org.rangedsl.runtime;

/**
 * The checks that generated code makes where the receiver's own would differ from the language's. Each is small
 * enough for the JVM to inline.
 */
public final class Bounds {
    private Bounds() {
    }

    /**
     * Checks the operand of {@code ^} or {@code ..}.
     *
     * @param operand the value to check
     * @return {@code operand}
     * @throws IndexOutOfBoundsException if it is negative
     */
    public static int nonNegative(int operand) {
        if (operand < 0) {
            throw negative(operand);
        }
        return operand;
    }

    /**
     * Resolves {@code ^count} without making an {@link Index}.
     *
     * @param count the operand of {@code ^}
     * @param length the length of the sequence
     * @return {@code length - count}
     * @throws IndexOutOfBoundsException if {@code count} is negative
     */
    public static int fromEnd(int count, int length) {
        return length - nonNegative(count);
    }

    /**
     * Resolves an index that is held in one {@code int}, as where a conditional chooses between {@code n} and
     * {@code ^n}.
     *
     * @param packed {@code n} for a position from the start, {@code ~n} for one from the end
     * @param length the length of the sequence
     * @return the position counted from the start
     */
    public static int unpack(int packed, int length) {
        return packed < 0 ? length - ~packed : packed;
    }

    /**
     * Holds an index in one {@code int}.
     *
     * @param index the index
     * @return the argument for {@link #unpack}
     */
    public static int pack(Index index) {
        return index.fromEnd() ? ~index.value() : index.value();
    }

    /**
     * Checks a slice and returns its end.
     *
     * @param start the offset of the first element
     * @param end the offset after the last element
     * @param length the length of the sequence
     * @return {@code end}
     * @throws IndexOutOfBoundsException unless {@code 0 <= start <= end <= length}
     */
    public static int sliceEnd(int start, int end, int length) {
        if (start < 0 || start > end || end > length) {
            throw outside(start, end, length);
        }
        return end;
    }

    /**
     * Checks a slice and returns its length.
     *
     * @param start the offset of the first element
     * @param end the offset after the last element
     * @param length the length of the sequence
     * @return {@code end - start}
     * @throws IndexOutOfBoundsException unless {@code 0 <= start <= end <= length}
     */
    public static int sliceLength(int start, int end, int length) {
        return sliceEnd(start, end, length) - start;
    }

    private static IndexOutOfBoundsException negative(int operand) {
        return new IndexOutOfBoundsException("Index " + operand + " is negative");
    }

    private static IndexOutOfBoundsException outside(int start, int end, int length) {
        return new IndexOutOfBoundsException("Range " + start + ".." + end + " out of bounds for length " + length);
    }
}
