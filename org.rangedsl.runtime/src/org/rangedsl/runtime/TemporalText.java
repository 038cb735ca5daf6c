package org.rangedsl.runtime;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;

/** Formats {@code java.time} values, whatever the machine's locale and time zone. */
final class TemporalText {
    // Not Locale.ROOT, which has no full names of months and days.
    private static final ParseCache<DateTimeFormatter> FORMATTERS =
            new ParseCache<>(pattern -> DateTimeFormatter.ofPattern(pattern, Locale.US));

    private TemporalText() {
    }

    static void append(StringBuilder out, TemporalAccessor value, String pattern) {
        try {
            FORMATTERS.get(pattern)
                    .formatTo(value instanceof Instant instant ? instant.atZone(ZoneOffset.UTC) : value, out);
        } catch (DateTimeException | IllegalArgumentException cause) {
            throw new IllegalArgumentException("'" + pattern + "' is not a format for "
                    + value.getClass().getSimpleName() + ": " + cause.getMessage(), cause);
        }
    }
}
