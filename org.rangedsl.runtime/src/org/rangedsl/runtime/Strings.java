package org.rangedsl.runtime;

/**
 * Formats with a format string that is known only at run time. Its holes are {@code {argument,width:format}} and give
 * the same text as those of an interpolated string. The machine's locale never matters.
 */
public final class Strings {
    private Strings() {
    }

    /**
     * Formats the arguments.
     *
     * @param format text with holes such as {@code {0,-10}} or {@code {1:F2}}, and doubled braces for literal ones
     * @param arguments the values of the holes
     * @return the text
     * @throws IllegalArgumentException if the format is malformed, lacks an argument or does not fit one
     */
    public static String format(String format, @Params ReadOnlyVariantSpan arguments) {
        return CompositeFormat.of(format).render(arguments).finish();
    }

    /**
     * Appends what {@link #format} would return, without making a string of it. If formatting throws, nothing is
     * appended.
     *
     * @param target where to append
     * @param format text with holes such as {@code {0,-10}} or {@code {1:F2}}, and doubled braces for literal ones
     * @param arguments the values of the holes
     * @return {@code target}
     * @throws IllegalArgumentException if the format is malformed, lacks an argument or does not fit one
     */
    public static StringBuilder append(StringBuilder target, String format, @Params ReadOnlyVariantSpan arguments) {
        return target.append(CompositeFormat.of(format).render(arguments).lend());
    }
}
