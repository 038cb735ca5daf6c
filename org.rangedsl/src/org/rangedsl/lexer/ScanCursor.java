package org.rangedsl.lexer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.rangedsl.compiler.Region;

/** A position in the characters of a file, and the tokens cut so far. */
final class ScanCursor {
    static final int END = -1;

    private final UnescapedText characters;
    private final String text;
    private final List<Lexeme> lexemes = new ArrayList<>();
    private int position;

    ScanCursor(String source) {
        characters = UnescapedText.of(source);
        text = characters.text();
    }

    List<Lexeme> lexemes() {
        return lexemes;
    }

    String text() {
        return text;
    }

    int position() {
        return position;
    }

    void moveTo(int newPosition) {
        position = Math.min(newPosition, text.length());
    }

    void skip(int count) {
        moveTo(position + count);
    }

    int peek() {
        return peek(0);
    }

    int peek(int ahead) {
        return position + ahead < text.length() ? text.charAt(position + ahead) : END;
    }

    boolean atLineEnd() {
        return peek() == '\n' || peek() == '\r' || peek() == END;
    }

    boolean sees(String expected) {
        return text.startsWith(expected, position);
    }

    void skipWhile(IntPredicate accepted) {
        while (position < text.length() && accepted.test(text.codePointAt(position))) {
            position += Character.charCount(text.codePointAt(position));
        }
    }

    void skipLine() {
        skipWhile(c -> c != '\n' && c != '\r');
    }

    /** Makes a token of the characters from {@code start} up to the position. */
    void cut(Lexeme.Kind kind, int start) {
        cut(kind, start, text.substring(start, position));
    }

    void cut(Lexeme.Kind kind, int start, String spelling) {
        lexemes.add(new Lexeme(kind, spelling, characters.offset(start), characters.offset(position)));
    }

    /** Makes a token of the next characters. */
    void take(Lexeme.Kind kind, int length) {
        int start = position;
        skip(length);
        cut(kind, start);
    }

    Region region(int start, int end) {
        return new Region(characters.offset(start), characters.offset(Math.min(end, text.length())));
    }
}
