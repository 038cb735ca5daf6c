package org.rangedsl.ide.completion;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.MethodCall;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/**
 * A file in which the word at the caret is replaced by a name that means nothing, and what is unfinished after it is
 * closed. Up to that name, offsets are those of the original.
 *
 * @param word the part of the word that lies before the caret
 */
public record CompletionProbe(SourceFile original, Region word, SourceFile repaired) {
    static final String NAME = "$caret";

    /** An interpolation is one broken token until its hole and its quote are closed. */
    private static final List<String> HOLE_ENDS = List.of("", "}", "}\"", ")}", "]}");
    /** What the name may need in order to be an expression, a property, a label, or the type of a variable. */
    private static final List<String> FOLLOWERS = List.of("", ": _", " -> throw null;", " $name");

    public static Optional<CompletionProbe> at(SourceFile file, int offset) {
        String text = file.text();
        int start = offset;
        while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
            start--;
        }
        int end = offset;
        while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
            end++;
        }
        if (start < offset && !Character.isJavaIdentifierStart(text.charAt(start))) {
            return Optional.empty();
        }
        for (String holeEnd : HOLE_ENDS) {
            Lexemes lexemes = Scanner.scan(text.substring(0, start) + NAME + holeEnd + text.substring(end));
            int at = lexemes.indexAt(start);
            if (lexemes.is(at, NAME) && lexemes.get(at).start() == start) {
                boolean inNumber = lexemes.kind(at - 1) == Lexeme.Kind.NUMERAL && lexemes.get(at - 1).end() == start;
                return inNumber ? Optional.empty()
                        : Optional.of(new CompletionProbe(file, new Region(start, offset), repair(file, lexemes, at)));
            }
        }
        return Optional.empty();
    }

    String prefix() {
        return word.in(original.text());
    }

    /** The first repair that parses, or else the one that lets the parser get furthest. */
    private static SourceFile repair(SourceFile file, Lexemes lexemes, int at) {
        String text = withoutOtherBodies(lexemes, at);
        int caret = lexemes.get(at).end();
        int last = at;
        while (lexemes.get(last + 1).kind() != Lexeme.Kind.END && isOnOneLine(text, caret, lexemes.get(last + 1).end())
                && (!lexemes.is(last + 1, "}") || isPatternBrace(lexemes, lexemes.partner(last + 1)))) {
            last++;
        }
        int lineEnd = lexemes.get(last).end();
        String closers = closers(lexemes, at);
        SourceFile best = null;
        int furthest = -1;
        for (String follower : FOLLOWERS) {
            for (String ending : List.of("", closers + ";", closers, closers + " { }", closers + " -> throw null;")) {
                SourceFile candidate = new SourceFile(file.path(), text.substring(0, caret) + follower
                        + text.substring(caret, lineEnd) + ending + text.substring(lineEnd));
                SyntaxTree tree = SourceParser.parse(candidate);
                if (tree.isComplete()) {
                    return asStatement(tree, caret);
                }
                int reached = tree.errors().get(0).region().start() - follower.length() - ending.length();
                if (reached > furthest) {
                    furthest = reached;
                    best = candidate;
                }
            }
        }
        return best;
    }

    /** javac gives no types to a statement that is only a name or a field, so that becomes a call. */
    private static SourceFile asStatement(SyntaxTree tree, int caret) {
        EObject node = Nodes.at(tree.root(), caret - 1);
        String text = tree.file().text();
        return node.eContainer() instanceof ExpressionStatement && !(node instanceof MethodCall)
                ? new SourceFile(tree.file().path(), text.substring(0, caret) + "()" + text.substring(caret))
                : tree.file();
    }

    private static boolean isOnOneLine(String text, int start, int end) {
        return text.substring(start, end).chars().noneMatch(character -> character == '\n' || character == '\r');
    }

    /** Whether a brace opens something that is no block: on the caret's line, blocks are rare and patterns are not. */
    private static boolean isPatternBrace(Lexemes lexemes, int opening) {
        return !lexemes.is(opening - 1, ")") && !lexemes.is(opening - 1, "->") && !lexemes.is(opening - 1, "else");
    }

    /** For the brackets that are open at the caret and are never closed, the innermost first. */
    private static String closers(Lexemes lexemes, int caret) {
        StringBuilder closers = new StringBuilder();
        for (int at = caret - 1; at >= 0 && !lexemes.is(at, "{"); at = Math.min(at, lexemes.partner(at)) - 1) {
            if (lexemes.partner(at) == at && (lexemes.is(at, "(") || lexemes.is(at, "["))) {
                closers.append(lexemes.is(at, "(") ? ')' : ']');
            }
        }
        return closers.toString();
    }

    /** Blanks the bodies of other methods. They cannot matter here, take time, and may hold errors of their own. */
    private static String withoutOtherBodies(Lexemes lexemes, int caret) {
        char[] text = lexemes.text().toCharArray();
        int at = 0;
        while (at < lexemes.size()) {
            int closing = lexemes.partner(at);
            if (lexemes.is(at, "{") && closing > at && (caret < at || caret > closing) && opensMethod(lexemes, at)) {
                Arrays.fill(text, lexemes.get(at).end(), lexemes.get(closing).start(), ' ');
                at = closing;
            }
            at++;
        }
        return new String(text);
    }

    /** A method's name follows its type, where that of a record, a call or a created class follows something else. */
    private static boolean opensMethod(Lexemes lexemes, int brace) {
        int at = brace - 1;
        while (lexemes.isName(at) || List.of(".", ",", "throws").contains(lexemes.symbol(at))) {
            at--;
        }
        int name = lexemes.partner(at) - 1;
        boolean afterType = lexemes.isName(name - 1) && !List.of("is", "not", "and", "or").contains(
                lexemes.symbol(name - 1)) || List.of(">", "]", "void", "boolean", "int", "long", "double", "char")
                .contains(lexemes.symbol(name - 1));
        return lexemes.is(at, ")") && (at == brace - 1 || lexemes.is(at + 1, "throws")) && lexemes.isName(name)
                && afterType;
    }
}
