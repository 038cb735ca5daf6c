package org.rangedsl.parser;

import java.util.Set;
import org.rangedsl.compiler.Region;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;

/** Finds the statement or declaration around a token, from the tokens alone. */
public record StatementSpans(Lexemes lexemes) {

    private static final Set<String> CONTINUING_WORDS = Set.of("else", "catch", "finally", "and", "or", "when");
    private static final Set<String> STARTING_SIGNS = Set.of("++", "--", "(", "@", "{", "}", "<");

    /** The region of the statement around a token. */
    public Region around(int token) {
        int first = first(token);
        return new Region(lexemes.get(first).start(), lexemes.get(Math.max(first, last(first, token))).end());
    }

    /** The index of the first token of the statement around a token. */
    public int first(int token) {
        int at = token - 1;
        while (at >= 0 && !lexemes.is(at, "{") && (!lexemes.is(at, ";") || isInLoopHeader(at))
                && (!lexemes.is(at, "}") || lexemes.partner(at) < at && continues(at))) {
            at = Math.min(at, lexemes.partner(at)) - 1;
        }
        return at + 1;
    }

    /** The index of the statement's last token. It comes before {@code token} only if that ends the block. */
    int last(int first, int token) {
        int at = first;
        while (at < lexemes.size() && !lexemes.is(at, "}")) {
            int end = lexemes.after(at) - 1;
            if (end >= token
                    && (lexemes.is(at, ";") && !isInLoopHeader(at) || lexemes.is(at, "{") && !continues(end))) {
                return end;
            }
            at = end + 1;
        }
        return at - 1;
    }

    /** The first token from an index on that is a semicolon or starts a block. */
    public int endOfHead(int token) {
        int at = token;
        while (at < lexemes.size() && !lexemes.is(at, ";") && !lexemes.is(at, "{") && !lexemes.is(at, "}")) {
            at++;
        }
        return at;
    }

    /** The innermost bracket that is open before a token, within its block; else the brace of that block, or -1. */
    int opening(int token) {
        int at = token - 1;
        while (at >= 0 && !lexemes.is(at, "(") && !lexemes.is(at, "[") && !lexemes.is(at, "{")) {
            at = Math.min(at, lexemes.partner(at)) - 1;
        }
        return at;
    }

    private boolean continues(int closingBrace) {
        int next = closingBrace + 1;
        // The braces of a pattern may be followed by its variable.
        int after = lexemes.isName(next) && !CONTINUING_WORDS.contains(lexemes.symbol(next)) ? next + 1 : next;
        return CONTINUING_WORDS.contains(lexemes.symbol(after)) || lexemes.kind(after) == Lexeme.Kind.CASE_ARROW
                || lexemes.is(after, ")") || lexemes.is(after, "&&")
                || lexemes.kind(next) == Lexeme.Kind.OPERATOR && !STARTING_SIGNS.contains(lexemes.symbol(next));
    }

    private boolean isInLoopHeader(int semicolon) {
        int at = semicolon - 1;
        for (int semicolons = 0; at >= 0 && semicolons < 2 && !lexemes.is(at, "(") && !lexemes.is(at, "{");
                at = Math.min(at, lexemes.partner(at)) - 1) {
            semicolons += lexemes.is(at, ";") ? 1 : 0;
        }
        return lexemes.is(at, "(") && lexemes.is(at - 1, "for");
    }
}
