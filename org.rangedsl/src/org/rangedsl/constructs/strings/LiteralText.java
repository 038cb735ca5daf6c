package org.rangedsl.constructs.strings;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes the text around the holes of an interpolation. Unicode escapes must be resolved already. */
final class LiteralText {
    private static final Pattern BLOCK_OPENING = Pattern.compile("[ \t\f]*(\r\n|\r|\n)");
    private static final String ESCAPES = "btnfrs\"'\\01234567\r\n";

    private LiteralText() {
    }

    /** The offset of the first backslash that starts none of Java's escapes. */
    static OptionalInt illegalEscape(String source) {
        for (int at = source.indexOf('\\'); at >= 0; at = source.indexOf('\\', at + 2)) {
            if (at + 1 == source.length() || ESCAPES.indexOf(source.charAt(at + 1)) < 0) {
                return OptionalInt.of(at);
            }
        }
        return OptionalInt.empty();
    }

    /** Whether the text after an opening {@code """} starts with the line break that Java demands. */
    static boolean opensBlock(String source) {
        return BLOCK_OPENING.matcher(source).lookingAt();
    }

    /** The values of the stretches before, between and after the holes of a one-line literal. */
    static List<String> ofLine(List<String> sources) {
        // Braces first: two that come from escapes stay two.
        return sources.stream().map(source -> source.replace("{{", "{").replace("}}", "}").translateEscapes()).toList();
    }

    /** The same for a text block. A hole counts as a character of its line, whatever lines its source spans. */
    static List<String> ofBlock(List<String> sources) {
        String hole = absentFrom(String.join("", sources));
        String whole = String.join(hole, sources);
        Matcher opening = BLOCK_OPENING.matcher(whole);
        String content = opening.lookingAt() ? whole.substring(opening.end()) : whole;
        return ofLine(List.of(content.stripIndent().split(Pattern.quote(hole), -1)));
    }

    private static String absentFrom(String text) {
        int number = 0;
        while (text.contains("<" + number + ">")) {
            number++;
        }
        return "<" + number + ">";
    }
}
