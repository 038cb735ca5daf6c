package org.rangedsl.runtime;

/**
 * A type with formats of its own. The hole {@code {money:long}} calls {@code money.formatTo(out, "long")}. A hole
 * without a format calls {@code toString()}, as Java's {@code +} does.
 */
public interface CustomFormattable {
    /**
     * Appends this value in a format. Padding to the hole's width is done by the caller.
     *
     * @param out the text so far, which this method may only append to and must not keep
     * @param format what follows the hole's colon; never empty
     * @throws IllegalArgumentException if this type has no such format
     */
    void formatTo(StringBuilder out, String format);
}
