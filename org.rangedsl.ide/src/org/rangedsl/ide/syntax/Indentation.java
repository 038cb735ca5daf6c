package org.rangedsl.ide.syntax;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;

/** Indents as the user types. */
public final class Indentation {
    private static final Pattern FIRST_INDENT = Pattern.compile("(?m)^(\\t| {2,8})(?![\\s*])");

    private final String text;
    private final String unit;
    private final LineMap lines;
    private final Lexemes lexemes;

    /** Takes the file before the keystroke, and one level of indentation. */
    public Indentation(String text, String unit) {
        this.text = text;
        this.unit = unit;
        this.lines = new LineMap(text);
        this.lexemes = Scanner.scan(text);
    }

    /** One level of indentation as a file has it, unless nothing in it is indented. */
    public static Optional<String> unitOf(String text) {
        Matcher indent = FIRST_INDENT.matcher(text);
        return indent.find() ? Optional.of(indent.group(1)) : Optional.empty();
    }

    public TypingResult newLine(int offset, String terminator) {
        int lineStart = lines.start(lines.line(offset));
        String own = lines.indentation(offset);
        if (offset <= lineStart + own.length()) {
            return typed(Region.at(offset), terminator + text.substring(lineStart, offset), "");
        }
        Optional<Lexeme> comment = blockCommentAround(offset);
        if (comment.isPresent()) {
            return inComment(comment.get(), offset, terminator);
        }
        int next = lexemes.indexAt(offset);
        int last = next - 1;
        if (lexemes.get(last).end() > offset || lexemes.get(last).end() <= lineStart) {
            return typed(Region.at(offset), terminator + own, "");
        }
        Region replaced = new Region(offset, skipBlanks(offset));
        String outer = statementIndentation(last);
        boolean nextIsAtCaret = lexemes.get(next).start() == replaced.end();
        if (isOpening(last)) {
            boolean splitsPair = nextIsAtCaret && lexemes.partner(last) == next;
            boolean closes = lexemes.is(last, "{") && isLineEnd(replaced.end()) && lacksClosingBrace();
            return typed(replaced, terminator + outer + unit,
                    splitsPair ? terminator + outer : closes ? terminator + outer + "}" : "");
        }
        if (nextIsAtCaret && lexemes.is(next, "}")) {
            return typed(replaced, terminator + statementIndentation(lexemes.partner(next)), "");
        }
        boolean deeper = lexemes.is(last, ":") || lexemes.is(last, "->")
                || lexemes.kind(last) == Lexeme.Kind.CASE_ARROW;
        return typed(replaced, terminator + outer + (deeper ? unit : ""), "");
    }

    /** Moves a closing brace that is typed first on its line under the statement that opened it. */
    public Optional<Edit> closingBrace(int offset) {
        int lineStart = lines.start(lines.line(offset));
        int last = lexemes.indexAt(offset) - 1;
        if (!text.substring(lineStart, offset).isBlank() || lexemes.get(last).end() > offset
                || blockCommentAround(offset).isPresent()) {
            return Optional.empty();
        }
        for (int at = last; at >= 0; at = Math.min(at, lexemes.partner(at)) - 1) {
            if (lexemes.is(at, "{")) {
                return Optional.of(new Edit(new Region(lineStart, offset), statementIndentation(at) + "}"));
            }
        }
        return Optional.empty();
    }

    private TypingResult inComment(Lexeme comment, int offset, String terminator) {
        String margin = terminator + lines.indentation(comment.start());
        // An open comment runs to the end of the file, or into the next comment.
        boolean isOpen = !text.startsWith("*/", comment.end() - 2)
                || text.substring(offset, comment.end()).contains("/*");
        return typed(Region.at(offset), margin + " * ", isOpen && isLineEnd(offset) ? margin + " */" : "");
    }

    private Optional<Lexeme> blockCommentAround(int offset) {
        return lexemes.all().stream().filter(lexeme -> lexeme.kind() == Lexeme.Kind.BLOCK_COMMENT
                && lexeme.start() < offset && offset <= lexeme.end()
                && !(offset == lexeme.end() && text.startsWith("*/", offset - 2))).findFirst();
    }

    /** The indentation of a token's line or, where that line ends brackets, of the line that opened them. */
    private String statementIndentation(int index) {
        int at = index;
        while (true) {
            at = Math.min(at, lexemes.partner(at));
            int start = lexemes.get(at).start();
            if (at == 0 || lexemes.get(at - 1).end() <= lines.start(lines.line(start))) {
                return lines.indentation(start);
            }
            at--;
        }
    }

    private boolean isOpening(int index) {
        return lexemes.is(index, "{") || lexemes.is(index, "(") || lexemes.is(index, "[");
    }

    private boolean lacksClosingBrace() {
        return IntStream.range(0, lexemes.size()).anyMatch(at -> lexemes.is(at, "{") && lexemes.partner(at) == at);
    }

    private int skipBlanks(int offset) {
        int end = offset;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return end;
    }

    private boolean isLineEnd(int offset) {
        return offset == text.length() || text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
    }

    private static TypingResult typed(Region replaced, String beforeCaret, String afterCaret) {
        return new TypingResult(new Edit(replaced, beforeCaret + afterCaret), beforeCaret.length());
    }
}
