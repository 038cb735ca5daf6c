package org.rangedsl.lexer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.rangedsl.compiler.Region;
import org.rangedsl.lexer.Lexeme.Kind;

/**
 * Cuts a file into tokens, whatever it holds. It is written by hand because interpolated strings nest, which Xtext's
 * context-free lexer cannot follow.
 */
public final class Scanner {
    /** Starts the first line of a script, which counts as a comment. */
    public static final String SCRIPT_MARK = "#!";

    private static final Set<String> KEYWORDS = Set.of("abstract", "assert", "boolean", "break", "byte", "case",
            "catch", "char", "class", "const", "continue", "default", "do", "double", "else", "enum", "extends",
            "false", "final", "finally", "float", "for", "goto", "if", "implements", "import", "instanceof", "int",
            "interface", "long", "native", "new", "null", "package", "private", "protected", "public", "return",
            "short", "static", "strictfp", "super", "switch", "synchronized", "this", "throw", "throws", "transient",
            "true", "try", "void", "volatile", "while", "_");
    /** The commonest first, and each before its prefixes. There is no {@code >>}, which may close type arguments. */
    private static final String[] OPERATORS = {"(", ")", ";", ",", "{", "}", "...", "..", ".", "==", "=", "[", "]",
        "@", "~", "::", ":", ">>>=", ">>=", ">=", ">", "<<=", "<<", "<=", "<", "++", "+=", "+", "--", "-=", "->", "-",
        "!=", "!", "&&", "&=", "&", "||", "|=", "|", "*=", "*", "/=", "/", "%=", "%", "^=", "^",
        "??=", "??", "?"};
    private static final char END_OF_FILE_MARK = 0x1a;

    private final ScanCursor cursor;
    private final List<SyntaxError> errors = new ArrayList<>();
    private final QuotedLiterals literals;

    private Scanner(String text) {
        cursor = new ScanCursor(text);
        literals = new QuotedLiterals(cursor, this::next, errors);
    }

    public static Lexemes scan(String text) {
        Scanner scanner = new Scanner(text);
        while (scanner.cursor.peek() != ScanCursor.END) {
            scanner.next();
        }
        return Lexemes.of(ContextualWords.classify(scanner.cursor.lexemes()), scanner.errors, text);
    }

    private void next() {
        int start = cursor.position();
        int c = cursor.text().codePointAt(start);
        if (isSpace(c) || c == END_OF_FILE_MARK && cursor.peek(1) == ScanCursor.END) {
            cursor.skip(1);
            cursor.skipWhile(Scanner::isSpace);
            cursor.cut(Kind.WHITESPACE, start, " ");
        } else if (c == '"' || c == '\'' || c == '$' && cursor.peek(1) == '"') {
            literals.scan();
        } else if (Character.isJavaIdentifierStart(c)) {
            word(start);
        } else if (isDigit(c) || c == '.' && isDigit(cursor.peek(1))) {
            numeral(start);
        } else if (c == '/' && cursor.peek(1) == '/' || start == 0 && cursor.sees(SCRIPT_MARK)) {
            cursor.skipLine();
            cursor.cut(Kind.LINE_COMMENT, start, "//");
        } else if (c == '/' && cursor.peek(1) == '*') {
            blockComment(start);
        } else if (!operator(start, c)) {
            cursor.take(Kind.ILLEGAL, Character.charCount(c));
            errors.add(SyntaxError.of(cursor.region(start, cursor.position()), illegal(c)));
        }
    }

    private void word(int start) {
        cursor.skipWhile(Character::isJavaIdentifierPart);
        String word = cursor.text().substring(start, cursor.position());
        cursor.cut(KEYWORDS.contains(word) ? Kind.KEYWORD : Kind.NAME, start, word);
    }

    /** Takes all that may belong to a number; the Java compiler judges its form. */
    private void numeral(int start) {
        char exponent = cursor.sees("0x") || cursor.sees("0X") ? 'p' : 'e';
        boolean fraction = false;
        while (true) {
            int c = cursor.peek();
            if (c == '.' && !fraction && cursor.peek(1) != '.') {
                fraction = true;
            } else if (Character.toLowerCase(c) == exponent && (cursor.peek(1) == '+' || cursor.peek(1) == '-')) {
                cursor.skip(1);
            } else if (!isDigit(c) && c != '_' && !(c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z')) {
                break;
            }
            cursor.skip(1);
        }
        cursor.cut(Kind.NUMERAL, start);
    }

    private void blockComment(int start) {
        int close = cursor.text().indexOf("*/", start + 2);
        if (close < 0) {
            Region opening = cursor.region(start, start + 2);
            errors.add(SyntaxError.of(opening, "this comment is not closed: '*/' is missing"));
        }
        cursor.moveTo(close < 0 ? cursor.text().length() : close + 2);
        cursor.cut(Kind.BLOCK_COMMENT, start, "/**/");
    }

    private boolean operator(int start, int first) {
        // 'c ?.5 : 1' is a conditional.
        if (first == '?' && cursor.peek(1) == '.' && !isDigit(cursor.peek(2)) && cursor.peek(2) != '.') {
            cursor.take(Kind.OPERATOR, 2);
            return true;
        }
        for (String operator : OPERATORS) {
            if (operator.charAt(0) == first && cursor.sees(operator)) {
                cursor.skip(operator.length());
                cursor.cut(Kind.OPERATOR, start, operator);
                return true;
            }
        }
        return false;
    }

    private static String illegal(int c) {
        String name = Character.getName(c);
        String advice = switch (Character.getType(c)) {
            case Character.SPACE_SEPARATOR -> "; use an ordinary space";
            case Character.INITIAL_QUOTE_PUNCTUATION, Character.FINAL_QUOTE_PUNCTUATION -> "; use a straight quote";
            case Character.DASH_PUNCTUATION -> "; use '-'";
            default -> "";
        };
        return String.format(Locale.ROOT, "the character U+%04X%s cannot stand here%s", c,
                name == null ? "" : " (" + name.toLowerCase(Locale.ROOT) + ")", advice);
    }

    private static boolean isSpace(int c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }
}
