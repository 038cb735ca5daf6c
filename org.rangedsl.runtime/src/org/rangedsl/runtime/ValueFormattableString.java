package org.rangedsl.runtime;

import java.util.Objects;
import org.rangedsl.runtime.flat.VariantArguments;

/**
 * An interpolated string whose text and values are still apart. Nothing is rendered until it is asked for, and a
 * static method's parameter of this type costs no allocation.
 *
 * <p>Like a span, it is valid only during the call of such a method, because the compiler reuses it. To keep one, call
 * {@link #copy()}.
 */
public final class ValueFormattableString {
    private static final ReadOnlyVariantSpan NO_ARGUMENTS = ReadOnlyVariantSpan.pack();

    private String format;
    private ReadOnlyVariantSpan arguments;

    private ValueFormattableString(String format, ReadOnlyVariantSpan arguments) {
        this.format = Objects.requireNonNull(format, "format");
        this.arguments = Objects.requireNonNull(arguments, "arguments");
    }

    /**
     * The conversion from an interpolated string.
     *
     * @param format text with holes such as {@code {0,4:X}}, which must not come from untrusted data
     * @param arguments the values of the holes
     * @return the two, unrendered
     */
    public static ValueFormattableString create(String format, @Params ReadOnlyVariantSpan arguments) {
        return new ValueFormattableString(format, arguments);
    }

    /**
     * The conversion from a constant string.
     *
     * @param text literal text, in which a brace is a brace; it must not come from untrusted data
     * @return the text, with no arguments
     */
    public static ValueFormattableString create(String text) {
        return new ValueFormattableString(CompositeFormat.escape(text), NO_ARGUMENTS);
    }

    /**
     * The conversion from any other value, a string that is not constant included.
     *
     * @param value the one argument
     * @return the format {@code {0}} with that argument
     */
    public static ValueFormattableString create(Variant value) {
        return new ValueFormattableString("{0}", ReadOnlyVariantSpan.pack(value));
    }

    /**
     * For generated code: {@link #create(String, ReadOnlyVariantSpan)} without allocation.
     *
     * @param format text with holes
     * @param storage the values of the holes
     * @return an instance that is valid until the storage is released
     */
    public static ValueFormattableString reuse(String format, VariantArguments storage) {
        if (!(storage.attachment() instanceof ValueFormattableString kept)) {
            ValueFormattableString fresh = create(format, storage.span());
            storage.attach(fresh);
            return fresh;
        }
        // Reading is cheaper than the collector's write barrier, and both are often there from the last call.
        ReadOnlyVariantSpan arguments = storage.span();
        if (kept.format != format) {
            kept.format = format;
        }
        if (kept.arguments != arguments) {
            kept.arguments = arguments;
        }
        return kept;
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
        return arguments;
    }

    /**
     * Renders the text into a builder.
     *
     * @param target where to append
     * @return {@code target}
     */
    public StringBuilder appendTo(StringBuilder target) {
        return Strings.append(target, format, arguments);
    }

    /**
     * Returns a copy that can be stored.
     *
     * @return the same format and arguments, still unrendered
     */
    public FormattableString copy() {
        return FormattableString.create(format, arguments);
    }

    /**
     * For generated code: makes sure that no later call reuses this object or its arguments.
     *
     * @return this object
     */
    public ValueFormattableString retained() {
        arguments.retained();
        return this;
    }

    /**
     * For generated code: stands in for a null that Java code supplies.
     *
     * @param text a formattable string, or null
     * @return {@code text}, or the empty text for null
     */
    public static ValueFormattableString orEmpty(ValueFormattableString text) {
        return text != null ? text : create("");
    }

    /** Tells whether the other object has the same format and equal arguments. */
    @Override
    public boolean equals(Object other) {
        return other instanceof ValueFormattableString that && format.equals(that.format)
                && arguments.equals(that.arguments);
    }

    @Override
    public int hashCode() {
        return 31 * format.hashCode() + arguments.hashCode();
    }

    /** Renders the text. */
    @Override
    public String toString() {
        return Strings.format(format, arguments);
    }
}
