package org.rangedsl.constructs.strings;

import java.time.LocalDateTime;
import java.time.MonthDay;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.runtime.NumericFormat;
import org.rangedsl.runtime.TextBuilder;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/** Says why a format cannot fit a static type. It asks the runtime, so the two cannot disagree. */
final class FormatCheck {
    /** It has every field, each as short as can be, so a pattern that fails on it fails on all values. */
    private static final ZonedDateTime MOMENT = LocalDateTime.of(2000, 5, 1, 1, 0).atZone(ZoneOffset.UTC);
    private static final List<TemporalAccessor> SAMPLES = List.of(MOMENT.toLocalDate(), MOMENT.toLocalTime(),
            MOMENT.toLocalDateTime(), MOMENT.toOffsetDateTime(), MOMENT.toOffsetDateTime().toOffsetTime(),
            Year.from(MOMENT), YearMonth.from(MOMENT), MonthDay.from(MOMENT), MOMENT.getMonth(), MOMENT.getDayOfWeek(),
            MOMENT.getOffset());

    private FormatCheck() {
    }

    static Optional<String> complaint(String format, TypeMirror type, Semantics semantics) {
        String name = semantics.describe(type);
        FormatKind kind = FormatKind.of(type, semantics.types());
        Optional<String> complaint = switch (kind) {
            case INTEGER, SOME_NUMBER, FRACTIONAL -> numeric(format, kind, name);
            case TEMPORAL -> temporal(format, type, name);
            case CUSTOM, ANY, VARIANT -> Optional.empty();
            case WITHOUT_FORMATS -> Optional.of(name + " has no formats: only numbers, dates, times and types that"
                    + " implement CustomFormattable do");
        };
        // A diagnostic is one line, whatever the format holds.
        return complaint.map(message -> message.replaceAll("\\R", " "));
    }

    private static Optional<String> numeric(String format, FormatKind kind, String name) {
        try {
            return NumericFormat.parse(format).needsInteger() && kind == FormatKind.FRACTIONAL
                    ? Optional.of("'" + format + "' is a format for integers, not for " + name
                            + ": use F, N, P, E or G")
                    : Optional.empty();
        } catch (IllegalArgumentException wrong) {
            return Optional.of(wrong.getMessage());
        }
    }

    private static Optional<String> temporal(String pattern, TypeMirror type, String name) {
        TemporalAccessor sample = SAMPLES.stream().filter(value -> JavaTypes.is(type, value.getClass().getName()))
                .findFirst().orElse(MOMENT);
        try {
            TextBuilder.start().temporal(sample, pattern).finish();
            return Optional.empty();
        } catch (IllegalArgumentException wrong) {
            return Optional.of("'" + pattern + "' is not a format for " + name + ": " + wrong.getCause().getMessage());
        }
    }
}
