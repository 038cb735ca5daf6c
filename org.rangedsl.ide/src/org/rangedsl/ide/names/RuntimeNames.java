package org.rangedsl.ide.names;

import java.util.Locale;
import java.util.regex.Pattern;

/** Rewords what Java's tools write about the runtime's classes, which they name without their package. */
public final class RuntimeNames {
    private static final String ELEMENT = "(Boolean|Byte|Short|Char|Int|Long|Float|Double|Variant)";
    private static final Pattern SPAN = Pattern.compile("\\b(ReadOnly|)" + ELEMENT + "Span\\b(\\.Out\\b)?");
    private static final Pattern HOLDER = Pattern.compile("\\b" + ELEMENT + "Out\\b");

    private RuntimeNames() {
    }

    /** {@code Span<int>} for {@code IntSpan}, and {@code out int} for {@code IntOut}. */
    public static String inSource(String text) {
        String spans = SPAN.matcher(text).replaceAll(span ->
                (span.group(3) == null ? "" : "out ") + span.group(1) + "Span<" + element(span.group(2)) + ">");
        return HOLDER.matcher(spans).replaceAll(holder -> "out " + element(holder.group(1)));
    }

    private static String element(String prefix) {
        return prefix.equals("Variant") ? prefix : prefix.toLowerCase(Locale.ROOT);
    }
}
