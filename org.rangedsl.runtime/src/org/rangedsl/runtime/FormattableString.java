package org.rangedsl.runtime;

import java.util.Arrays;
import java.util.Objects;

/**
 * An interpolated string whose text and values are still apart, as an immutable object that can be stored. Nothing is
 * rendered until it is asked for, so an argument that is mutable shows its state at that time.
 */
public final class FormattableString {
    private final String format;
    private final Variant[] arguments;

    private FormattableString(String format, Variant[] arguments) {
        this.format = Objects.requireNonNull(format, "format");
        this.arguments = arguments;
    }

    /**
     * The conversion from an interpolated string.
     *
     * @param format text with holes such as {@code {0,4:X}}, which must not come from untrusted data
     * @param arguments the values of the holes, which are copied
     * @return the two, unrendered
     */
    public static FormattableString create(String format, @Params ReadOnlyVariantSpan arguments) {
        return new FormattableString(format, arguments.toArray());
    }

    /**
     * Returns the text, which {@link CompositeFormat#of} takes apart.
     *
     * @return the text with its holes as {@code {0}}, {@code {1,4:X}} and so on, and its literal braces doubled
     */
    public String format() {
        return format;
    }

    /**
     * Returns the values of the holes.
     *
     * @return the values, unformatted
     */
    public ReadOnlyVariantSpan arguments() {
        return ReadOnlyVariantSpan.of(arguments);
    }

    /**
     * Renders the text into a builder.
     *
     * @param target where to append
     * @return {@code target}
     */
    public StringBuilder appendTo(StringBuilder target) {
        return Strings.append(target, format, arguments());
    }

    /** Tells whether the other object has the same format and equal arguments. */
    @Override
    public boolean equals(Object other) {
        return other instanceof FormattableString that && format.equals(that.format)
                && Arrays.equals(arguments, that.arguments);
    }

    @Override
    public int hashCode() {
        return 31 * format.hashCode() + Arrays.hashCode(arguments);
    }

    /** Renders the text. */
    @Override
    public String toString() {
        return Strings.format(format, arguments());
    }
}
