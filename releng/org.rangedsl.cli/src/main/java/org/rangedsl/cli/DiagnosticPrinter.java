package org.rangedsl.cli;

import java.io.PrintWriter;
import java.lang.Character.UnicodeScript;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.LineMap;

/** Shows diagnostics on a console: the message, the source line, a caret and the fix. */
final class DiagnosticPrinter {
    /** How much of a long line is shown on each side of the caret. */
    private static final int CONTEXT = 120;
    private static final String CUT = "...";

    private DiagnosticPrinter() {
    }

    /** Prints the diagnostics and returns the exit status that they call for. */
    static int print(List<Diagnostic> diagnostics, PrintWriter err) {
        err.print(render(diagnostics));
        return diagnostics.stream().anyMatch(Diagnostic::isError) ? Rdsl.SOURCE_ERRORS : Rdsl.SUCCESS;
    }

    static String render(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .sorted(Comparator.comparing((Diagnostic diagnostic) -> diagnostic.file().path())
                        .thenComparing(diagnostic -> diagnostic.region().start()))
                .map(DiagnosticPrinter::render)
                .collect(Collectors.joining());
    }

    private static String render(Diagnostic diagnostic) {
        String newline = System.lineSeparator();
        StringBuilder out = new StringBuilder(visible(diagnostic.toString())).append(newline);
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
            out.append('^').append(newline);
        }
        diagnostic.fix().ifPresent(fix -> out.append("fix: ").append(visible(fix.title())).append(newline));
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
