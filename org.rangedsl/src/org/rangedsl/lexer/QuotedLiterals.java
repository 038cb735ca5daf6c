package org.rangedsl.lexer;

import java.util.List;
import org.rangedsl.lexer.Lexeme.Kind;

/** Scans characters, strings, text blocks and interpolations. One that is not closed becomes one broken token. */
final class QuotedLiterals {
    private static final String BLOCK = "\"\"\"";

    private final ScanCursor cursor;
    private final Runnable nextToken;
    private final List<SyntaxError> errors;
    private int depth;

    /** Abandons the outermost literal. */
    private static final class Broken extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final transient SyntaxError error;

        Broken(SyntaxError error) {
            super(null, null, false, false);
            this.error = error;
        }
    }

    QuotedLiterals(ScanCursor cursor, Runnable nextToken, List<SyntaxError> errors) {
        this.cursor = cursor;
        this.nextToken = nextToken;
        this.errors = errors;
    }

    void scan() {
        if (depth > 0) {
            literal();
            return;
        }
        int start = cursor.position();
        int lexemeCount = cursor.lexemes().size();
        int errorCount = errors.size();
        try {
            literal();
        } catch (Broken broken) {
            depth = 0;
            cursor.lexemes().subList(lexemeCount, cursor.lexemes().size()).clear();
            errors.subList(errorCount, errors.size()).clear();
            errors.add(broken.error);
            cursor.moveTo(likelyEnd(start));
            cursor.cut(Kind.BROKEN_LITERAL, start);
        }
    }

    private void literal() {
        int start = cursor.position();
        if (cursor.peek() == '$') {
            interpolation(start);
            return;
        }
        String quote = cursor.sees(BLOCK) ? BLOCK : Character.toString(cursor.peek());
        cursor.skip(quote.length());
        while (!cursor.sees(quote)) {
            step(start, quote);
        }
        cursor.skip(quote.length());
        cursor.cut("'".equals(quote) ? Kind.CHARACTER : Kind.STRING, start);
    }

    /** Passes one character or escape of the literal that opens at {@code start}. */
    private void step(int start, String quote) {
        if (cursor.peek() == '\\') {
            cursor.skip(1);
        }
        if (cursor.peek() == ScanCursor.END || cursor.atLineEnd() && !BLOCK.equals(quote)) {
            String what = BLOCK.equals(quote) ? "text block" : "'".equals(quote) ? "character literal" : "string";
            throw broken(start, "this " + what + " is not closed: " + quote + " is missing");
        }
        cursor.skip(1);
    }

    private void interpolation(int start) {
        if (++depth > SyntaxError.MAX_NESTING) {
            throw new Broken(SyntaxError.tooDeep(cursor.region(start, start + 1)));
        }
        String quote = cursor.text().startsWith(BLOCK, start + 1) ? BLOCK : "\"";
        cursor.take(Kind.INTERPOLATION_START, 1 + quote.length());
        while (!cursor.sees(quote)) {
            if (atHole()) {
                hole(quote);
            } else {
                text(start, quote);
            }
        }
        cursor.take(Kind.INTERPOLATION_END, quote.length());
        depth--;
    }

    private boolean atHole() {
        return cursor.peek() == '{' && cursor.peek(1) != '{';
    }

    private void text(int literalStart, String quote) {
        int start = cursor.position();
        while (!cursor.sees(quote) && !atHole()) {
            if (cursor.sees("{{") || cursor.sees("}}")) {
                cursor.skip(2);
            } else if (cursor.peek() == '}') {
                throw broken(cursor.position(), "this '}' closes no hole; write '}}' for a brace");
            } else {
                step(literalStart, quote);
            }
        }
        cursor.cut(Kind.INTERPOLATION_TEXT, start);
    }

    private void hole(String quote) {
        int start = cursor.position();
        cursor.take(Kind.HOLE_START, 1);
        try {
            holeExpression(start);
        } catch (Broken inner) {
            // The quote that was meant to end the string has opened another.
            throw cursor.atLineEnd() ? unclosedHole(start) : inner;
        }
        if (cursor.peek() == ':') {
            format(start, quote);
        }
        cursor.take(Kind.HOLE_END, 1);
    }

    private void holeExpression(int holeStart) {
        int brackets = 0;
        while (brackets > 0 || cursor.peek() != '}' && cursor.peek() != ':') {
            int c = cursor.peek();
            if (c == ScanCursor.END || brackets == 0 && (c == ';' || c == ')' || c == ']')) {
                throw unclosedHole(holeStart);
            }
            brackets += c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
            nextToken.run();
        }
    }

    /** The token keeps its colon. A format may hold quotes only if it is the rest of a conditional. */
    private void format(int holeStart, String quote) {
        int start = cursor.position();
        boolean quotesAllowed = BLOCK.equals(quote) || followsQuestionMark();
        while (cursor.peek() != '}') {
            if (cursor.atLineEnd() || cursor.sees(BLOCK) || cursor.peek() == '"' && !quotesAllowed) {
                throw unclosedHole(holeStart);
            }
            cursor.skip(cursor.peek() == '\\' && cursor.peek(1) != '}' ? 2 : 1);
        }
        cursor.cut(Kind.HOLE_FORMAT, start);
    }

    private boolean followsQuestionMark() {
        List<Lexeme> lexemes = cursor.lexemes();
        int open = 1;
        for (int i = lexemes.size() - 1; open > 0; i--) {
            Lexeme lexeme = lexemes.get(i);
            open += lexeme.kind() == Kind.HOLE_END ? 1 : lexeme.kind() == Kind.HOLE_START ? -1 : 0;
            if ("?".equals(lexeme.symbol())) {
                return true;
            }
        }
        return false;
    }

    /** Guesses where a broken literal was meant to end, so that the code after it still parses. */
    private int likelyEnd(int start) {
        String text = cursor.text();
        int opening = text.charAt(start) == '$' ? start + 1 : start;
        if (text.startsWith(BLOCK, opening)) {
            int closing = text.indexOf(BLOCK, opening + BLOCK.length());
            if (closing >= 0) {
                return closing + BLOCK.length();
            }
        }
        cursor.moveTo(opening);
        cursor.skipLine();
        String line = text.substring(opening + 1, cursor.position());
        int lastQuote = line.lastIndexOf(text.charAt(opening));
        return opening + 1 + (lastQuote >= 0 ? lastQuote + 1 : withoutTrailingPunctuation(line));
    }

    private static int withoutTrailingPunctuation(String line) {
        int end = line.length();
        while (end > 0 && " \t);,".indexOf(line.charAt(end - 1)) >= 0) {
            end--;
        }
        return end;
    }

    private Broken unclosedHole(int start) {
        return broken(start, "this hole is not closed: '}' is missing; write '{{' for a brace");
    }

    private Broken broken(int at, String message) {
        return new Broken(SyntaxError.of(cursor.region(at, at + 1), message));
    }
}
