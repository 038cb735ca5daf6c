package org.rangedsl.runtime;

/** A parsed format for numbers. The compiler and the runtime share this parser. */
public sealed interface NumericFormat {
    /** The most digits that a format, and the most columns that a width, may ask for. */
    int MAX_SIZE = 999_999;

    /** The number of digits between two group separators. */
    int GROUP_SIZE = 3;

    /**
     * Parses a format.
     *
     * @param text what follows a hole's colon
     * @return the format
     * @throws IllegalArgumentException if it is no format for numbers
     */
    static NumericFormat parse(String text) {
        return NumericFormatParser.parse(text);
    }

    /**
     * Tells whether only integers have this format.
     *
     * @return true for {@code D}, {@code X}, {@code x} and {@code B}
     */
    boolean needsInteger();

    /**
     * A letter and a number of digits, such as {@code F2}.
     *
     * @param letter one of {@code D X x B F N P E e}
     * @param digits the least number of digits for {@code D X x B}, otherwise the number of decimals
     */
    record Standard(char letter, int digits) implements NumericFormat {
        @Override
        public boolean needsInteger() {
            return letter == 'D' || letter == 'X' || letter == 'x' || letter == 'B';
        }
    }

    /**
     * The formats {@code G} and {@code R}.
     *
     * @param exponentLetter {@code E} or {@code e}
     * @param digits the most significant digits, or zero for as many as the number needs
     */
    record General(char exponentLetter, int digits) implements NumericFormat {
        @Override
        public boolean needsInteger() {
            return false;
        }
    }

    /**
     * A picture with literal text, a percent sign, an exponent or sections, such as {@code 0.0%;(0.0%)}.
     *
     * @param text the picture as it is written
     */
    record Custom(String text) implements NumericFormat {
        @Override
        public boolean needsInteger() {
            return false;
        }
    }

    /**
     * A picture, such as {@code #,##0.00}.
     *
     * @param minInteger the least number of digits before the point
     * @param minFraction the least number of digits after it
     * @param maxFraction the number of decimals to round to
     * @param groupSize {@link #GROUP_SIZE}, or zero for no separators
     * @param power the power of ten to multiply by: -3 for each comma that ends the integer part
     */
    record Picture(int minInteger, int minFraction, int maxFraction, int groupSize, int power)
            implements NumericFormat {
        @Override
        public boolean needsInteger() {
            return false;
        }
    }
}
