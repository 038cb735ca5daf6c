package org.rangedsl.lexer;

import org.rangedsl.compiler.Region;

/**
 * One token of a source file.
 *
 * @param text the spelling, with Unicode escapes resolved
 * @param start the offset in the file as it was written
 */
public record Lexeme(Kind kind, String text, int start, int end) {
    /** What a token is. */
    public enum Kind {
        WHITESPACE, LINE_COMMENT, BLOCK_COMMENT,
        /** An identifier, also one that is a keyword in some places, such as {@code is}. */
        NAME,
        KEYWORD, OPERATOR, NUMERAL, CHARACTER, STRING,
        INTERPOLATION_START, INTERPOLATION_TEXT, INTERPOLATION_END, HOLE_START, HOLE_FORMAT, HOLE_END,
        /** A literal that is not closed. */
        BROKEN_LITERAL,
        /** A character that no token may hold. */
        ILLEGAL,
        /** The arrow after a {@code case} label. */
        CASE_ARROW,
        /** A {@code ..} whose ends may be additive expressions. */
        WIDE_DOTS,
        END
    }

    public Region region() {
        return new Region(start, end);
    }

    /** Whether the parser skips this token. */
    public boolean isHidden() {
        return kind == Kind.WHITESPACE || kind == Kind.LINE_COMMENT || kind == Kind.BLOCK_COMMENT
                || kind == Kind.ILLEGAL;
    }

    /** The spelling of a word or an operator; empty for other tokens, so that no literal is mistaken for one. */
    public String symbol() {
        return kind == Kind.NAME || kind == Kind.KEYWORD || kind == Kind.OPERATOR ? text : "";
    }

    Lexeme as(Kind newKind) {
        return new Lexeme(newKind, text, start, end);
    }
}
