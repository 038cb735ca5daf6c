package org.rangedsl.constructs.strings;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Fix;
import org.rangedsl.compiler.Region;
import org.rangedsl.runtime.TextBuilder;
import org.rangedsl.typing.Semantics;

/** Warns of a lone letter that is a whole date format in .NET, and one field in a {@code DateTimeFormatter}. */
final class DotNetDateFormats {
    private static final ZonedDateTime EXAMPLE = LocalDateTime.of(2025, 3, 21, 9, 15, 42).atZone(ZoneOffset.UTC);
    /** The other letters are errors here, or as likely to be meant in Java's sense: d, M, m and y. */
    private static final Map<String, Meaning> LETTERS = Map.of(
            "D", new Meaning("the day of the year", "EEEE, MMMM d, yyyy"),
            "F", new Meaning("the day's place in an aligned week", "EEEE, MMMM d, yyyy h:mm:ss a"),
            "g", new Meaning("the modified Julian day", "M/d/yyyy h:mm a"),
            "G", new Meaning("the era", "M/d/yyyy h:mm:ss a"),
            "O", new Meaning("the offset", ""),
            "s", new Meaning("the second", ""),
            "u", new Meaning("the year", ""),
            "Y", new Meaning("the week-based year", "MMMM yyyy"));

    /** What a letter prints here, and a pattern for what it prints in .NET, which is empty for ISO text. */
    private record Meaning(String field, String pattern) {
    }

    private DotNetDateFormats() {
    }

    /**
     * The warning for a format that is valid for a type, if it needs one.
     *
     * @param place the format with its colon; empty where the source does not spell it out
     */
    static Optional<Diagnostic> warning(String format, TypeMirror type, Region at, Optional<Region> place,
            Semantics semantics) {
        Meaning meaning = LETTERS.get(format);
        if (meaning == null || FormatKind.of(type, semantics.types()) != FormatKind.TEMPORAL) {
            return Optional.empty();
        }
        Diagnostic warning = Diagnostic.warning(semantics.tree().file(), at, DiagnosticCode.FORMAT_DOUBTFUL,
                "'" + format + "' prints only " + meaning.field + ", such as '"
                        + TextBuilder.start().temporal(EXAMPLE, format).finish() + "', and no whole date as in .NET;"
                        + " leave out the format for ISO text, or write a pattern");
        boolean hasPattern =
                !meaning.pattern.isEmpty() && FormatCheck.complaint(meaning.pattern, type, semantics).isEmpty();
        return Optional.of(place.map(region -> warning.with(hasPattern
                ? new Fix("change to '" + meaning.pattern + "'", region, ":" + meaning.pattern)
                : new Fix("leave out the format", region, ""))).orElse(warning));
    }
}
