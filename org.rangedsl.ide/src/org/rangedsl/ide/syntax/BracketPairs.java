package org.rangedsl.ide.syntax;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;

/** Closes brackets, strings and holes as they are opened, and types over the ends. Blocks are closed by Enter. */
public final class BracketPairs {
    private static final String OPENERS = "([{\"";
    private static final String CLOSERS = ")]}\"";

    private BracketPairs() {
    }

    /** Takes the file before the keystroke. Empty if the character is simply to be inserted. */
    public static Optional<TypingResult> type(String text, int offset, char key) {
        String typed = String.valueOf(key);
        boolean doublesBrace = key == '{' && text.startsWith("{}", offset - 1) && isPairAt(text, offset - 1);
        if (doublesBrace || CLOSERS.contains(typed) && text.startsWith(typed, offset) && isEndAt(text, offset)) {
            return Optional.of(new TypingResult(new Edit(new Region(offset, offset + 1), typed), 1));
        }
        if (!OPENERS.contains(typed) || !isFreeAt(text, offset)) {
            return Optional.empty();
        }
        String pair = typed + CLOSERS.charAt(OPENERS.indexOf(key));
        return Optional.of(new TypingResult(new Edit(Region.at(offset), pair), 1))
                .filter(closed -> isPairAt(Edit.apply(text, List.of(closed.edit())), offset));
    }

    /** Whether an opening and its end, with nothing between them, start at an offset. */
    public static boolean isPairAt(String text, int offset) {
        int kind = OPENERS.indexOf(text.charAt(offset));
        if (kind < 0 || !text.startsWith(CLOSERS.substring(kind, kind + 1), offset + 1)) {
            return false;
        }
        Lexemes lexemes = Scanner.scan(text);
        Lexeme token = lexemes.get(lexemes.indexAt(offset + 1) - 1);
        return switch (token.kind()) {
            case HOLE_START, INTERPOLATION_START -> token.end() == offset + 1;
            case STRING -> token.region().equals(new Region(offset, offset + 2));
            case OPERATOR -> token.start() == offset && !"{".equals(token.text())
                    && !hasUnpaired(lexemes, CLOSERS.charAt(kind));
            default -> false;
        };
    }

    private static boolean isEndAt(String text, int offset) {
        Lexemes lexemes = Scanner.scan(text);
        Lexeme token = lexemes.get(lexemes.indexAt(offset + 1) - 1);
        return token.end() == offset + 1 && switch (token.kind()) {
            case HOLE_END -> true;
            case STRING, INTERPOLATION_END -> !isEscaped(text, offset);
            case OPERATOR -> !"}".equals(token.text())
                    && !hasUnpaired(lexemes, OPENERS.charAt(CLOSERS.indexOf(token.text())));
            default -> false;
        };
    }

    private static boolean isEscaped(String text, int offset) {
        return text.startsWith("\\", offset - 1) && !isEscaped(text, offset - 1);
    }

    /** Before code, an opening is more likely meant to enclose it. */
    private static boolean isFreeAt(String text, int offset) {
        return offset == text.length() || Character.isWhitespace(text.charAt(offset))
                || ")]},;\"".indexOf(text.charAt(offset)) >= 0;
    }

    private static boolean hasUnpaired(Lexemes lexemes, char bracket) {
        String symbol = String.valueOf(bracket);
        return IntStream.range(0, lexemes.size()).anyMatch(at -> lexemes.is(at, symbol) && lexemes.partner(at) == at);
    }
}
