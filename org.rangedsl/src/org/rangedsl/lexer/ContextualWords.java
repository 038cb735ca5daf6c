package org.rangedsl.lexer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.rangedsl.lexer.Lexeme.Kind;

/**
 * Finds where {@code module}, {@code record}, {@code sealed}, {@code non-sealed} and {@code @interface} are keywords.
 */
final class ContextualWords {
    private static final Set<String> MODIFIERS = Set.of("public", "protected", "private", "abstract", "static",
            "strictfp", "final");
    private static final Set<String> MEMBER_BOUNDARIES = Set.of("", ";", "{", "}");

    private final List<Lexeme> lexemes;

    private ContextualWords(List<Lexeme> lexemes) {
        this.lexemes = lexemes;
    }

    static List<Lexeme> classify(List<Lexeme> lexemes) {
        ContextualWords words = new ContextualWords(lexemes);
        List<Lexeme> result = new ArrayList<>(lexemes.size());
        String previous = "";
        int at = 0;
        while (at < lexemes.size()) {
            Lexeme first = lexemes.get(at);
            int last = words.keywordEnd(at, previous);
            result.add(last < 0 ? first
                    : new Lexeme(Kind.KEYWORD, words.spelling(at), first.start(), lexemes.get(last).end()));
            previous = first.isHidden() ? previous : first.symbol();
            at = Math.max(at, last) + 1;
        }
        return result;
    }

    private String spelling(int at) {
        return switch (symbol(at)) {
            case "@" -> "@interface";
            case "non" -> "non-sealed";
            default -> symbol(at);
        };
    }

    /** The index of the last token of the keyword that starts here, or -1. */
    private int keywordEnd(int at, String previous) {
        return switch (symbol(at)) {
            case "@" -> "interface".equals(symbol(next(at))) ? next(at) : -1;
            case "sealed" -> continuesHeader(next(at)) ? at : -1;
            case "non" -> "-".equals(symbol(at + 1)) && "sealed".equals(symbol(at + 2))
                    && continuesHeader(next(at + 2)) ? at + 2 : -1;
            case "module" -> "import".equals(previous) && next(at) < lexemes.size()
                    && lexemes.get(next(at)).kind() == Kind.NAME ? at : -1;
            case "record" -> startsRecord(next(at), previous) ? at : -1;
            default -> -1;
        };
    }

    private boolean continuesHeader(int at) {
        String symbol = symbol(at);
        return MODIFIERS.contains(symbol) || "class".equals(symbol) || "interface".equals(symbol) || "@".equals(symbol);
    }

    private boolean startsRecord(int name, String previous) {
        if (name >= lexemes.size() || lexemes.get(name).kind() != Kind.NAME) {
            return false;
        }
        // In 'record is (1, 2)', the first word is a variable.
        boolean mayBeVariable = Lexemes.INFIX_WORDS.contains(symbol(name)) && !MODIFIERS.contains(previous)
                && !MEMBER_BOUNDARIES.contains(previous);
        return !mayBeVariable && ("(".equals(symbol(next(name))) || "<".equals(symbol(next(name))));
    }

    private int next(int at) {
        int next = at + 1;
        while (next < lexemes.size() && lexemes.get(next).isHidden()) {
            next++;
        }
        return next;
    }

    private String symbol(int at) {
        return at < lexemes.size() ? lexemes.get(at).symbol() : "";
    }
}
