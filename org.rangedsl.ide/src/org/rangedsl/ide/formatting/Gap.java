package org.rangedsl.ide.formatting;

/** How the space before a token of a new construct comes about. Where none is noted, the formatter decides. */
sealed interface Gap {
    /** It is this text, and the formatter sees the mask. */
    record Fixed(String text, String mask) implements Gap { }

    /** The formatter decides, but it may not be empty. */
    record Spaced() implements Gap { }

    /**
     * The formatter sees an operator at its end that the source does not have, and so may wrap there.
     *
     * @param space what the gap ends with if the line goes on
     */
    record Joint(String operator, String space) implements Gap { }
}
