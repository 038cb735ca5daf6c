package org.rangedsl.javac;

import java.util.List;
import org.rangedsl.compiler.Region;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;

/** Keeps Javadoc from javac, which takes each such comment apart only to look for one tag. */
public final class Javadoc {
    private static final String OPENING = "/**";

    private Javadoc() {
    }

    /** Whether some of javac's options may make it read more: those for doclint, for lint and for plug-ins do. */
    public static boolean mayBeReadWith(List<String> options) {
        return options.stream().anyMatch(option -> option.startsWith("-X"));
    }

    /** The Javadoc comments of a file that do not deprecate anything. */
    public static List<Region> needlessIn(Lexemes lexemes) {
        return lexemes.all().stream().filter(lexeme -> lexeme.kind() == Lexeme.Kind.BLOCK_COMMENT)
                .map(Lexeme::region).filter(place -> isNeedless(place.in(lexemes.text()))).toList();
    }

    /** An escape might spell the tag. */
    private static boolean isNeedless(String comment) {
        return comment.startsWith(OPENING) && comment.endsWith("*/") && comment.length() > "/***/".length()
                && !comment.contains("@deprecated") && !comment.contains("\\u");
    }

    /** A text in which some Javadoc comments are ordinary ones. Nothing moves. */
    public static String hide(List<Region> comments, String text) {
        if (comments.isEmpty()) {
            return text;
        }
        char[] hidden = text.toCharArray();
        comments.forEach(comment -> hidden[comment.start() + OPENING.length() - 1] = ' ');
        return new String(hidden);
    }
}
