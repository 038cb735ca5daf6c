package org.rangedsl.cli;

import java.io.PrintWriter;
import java.lang.Character.UnicodeScript;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rangedsl.compiler.BuildReport;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.LineMap;

/** Shows diagnostics on a console: the message, the source line, an underline and the fix; and then their count. */
final class DiagnosticPrinter {
    /** How much of a long line is shown on each side of the caret. */
    private static final int CONTEXT = 120;
    private static final String CUT = "...";
    private static final String RED = "1;31";
    private static final String YELLOW = "1;33";
    private static final String GREEN = "1;32";

    private DiagnosticPrinter() {
    }

    /** Prints the diagnostics and returns the exit status that they call for. */
    static int print(List<Diagnostic> diagnostics, PrintWriter err) {
        err.print(render(diagnostics));
        return diagnostics.stream().anyMatch(Diagnostic::isError) ? Rdsl.SOURCE_ERRORS : Rdsl.SUCCESS;
    }

    static int print(BuildReport report, PrintWriter err) {
        err.print(render(report.diagnostics(), report.notes()));
        return report.isSuccess() ? Rdsl.SUCCESS : Rdsl.SOURCE_ERRORS;
    }

    static String render(List<Diagnostic> diagnostics) {
        return render(diagnostics, List.of());
    }

    private static String render(List<Diagnostic> diagnostics, List<String> notes) {
        return diagnostics.stream()
                .sorted(Comparator.comparing((Diagnostic diagnostic) -> diagnostic.file().path())
                        .thenComparing(diagnostic -> diagnostic.region().start()))
                .map(DiagnosticPrinter::render)
                .collect(Collectors.joining())
                + notes.stream().flatMap(String::lines).map(line -> visible(line) + System.lineSeparator())
                        .collect(Collectors.joining())
                + count(diagnostics);
    }

    private static String count(List<Diagnostic> diagnostics) {
        long errors = diagnostics.stream().filter(Diagnostic::isError).count();
        String counts = Stream.of(count(errors, "error"), count(diagnostics.size() - errors, "warning"))
                .flatMap(Optional::stream).collect(Collectors.joining(", "));
        return counts.isEmpty() ? "" : counts + System.lineSeparator();
    }

    private static Optional<String> count(long number, String noun) {
        return number == 0 ? Optional.empty() : Optional.of(number + " " + noun + (number == 1 ? "" : "s"));
    }

    private static String painted(String text, String colour) {
        return Terminal.hasColour() ? "\033[" + colour + "m" + text + "\033[0m" : text;
    }

    private static String render(Diagnostic diagnostic) {
        String newline = System.lineSeparator();
        String colour = diagnostic.isError() ? RED : YELLOW;
        String severity = diagnostic.isError() ? "error:" : "warning:";
        StringBuilder out = new StringBuilder(visible(diagnostic.toString()));
        int word = out.indexOf(severity, diagnostic.file().toString().length());
        out.replace(word, word + severity.length(), painted(severity, colour)).append(newline);
        LineMap lines = diagnostic.file().lines();
        String line = lines.text(diagnostic.line());
        if (!line.isBlank()) {
            int caret = Math.min(diagnostic.region().start() - lines.start(diagnostic.line()), line.length());
            int from = Math.max(0, caret - CONTEXT);
            int to = Math.min(line.length(), caret + CONTEXT);
            String before = visible((from > 0 ? CUT : "") + line.substring(from, caret));
            String after = visible(line.substring(caret, to) + (to < line.length() ? CUT : ""));
            out.append(before).append(after).append(newline);
            before.codePoints().forEach(character -> out.append(blank(character)));
            // A region of several lines is underlined to the end of its first.
            int width = line.substring(caret, Math.min(to, caret + diagnostic.region().length())).stripTrailing()
                    .codePoints().map(character -> blank(character).length()).sum();
            out.append(painted("^" + "~".repeat(Math.max(0, width - 1)), colour)).append(newline);
        }
        diagnostic.fix().ifPresent(fix -> out.append(painted("fix:", GREEN)).append(' ').append(visible(fix.title()))
                .append(newline));
        return out.toString();
    }

    /** A terminal would obey control characters instead of showing them. */
    private static String visible(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\t]]", "?");
    }

    /** White space that is as wide on a terminal as the character. */
    private static String blank(int character) {
        if (character < 0x300) {
            return character == '\t' ? "\t" : " ";
        }
        int type = Character.getType(character);
        if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
            return "";
        }
        boolean emoji = character >= 0x1F300 && character <= 0x1FAFF;
        boolean eastAsian = List.of(UnicodeScript.HAN, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA,
                UnicodeScript.HANGUL).contains(UnicodeScript.of(character));
        return emoji || eastAsian ? "  " : " ";
    }
}
