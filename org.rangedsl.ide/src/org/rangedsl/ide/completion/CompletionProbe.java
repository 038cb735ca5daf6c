package org.rangedsl.ide.completion;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Blanking;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.SimpleName;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Members;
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
    private static final List<String> HOLE_ENDS = List.of("", "}\"", ")}\"", "]}\"", "))}\"", ")]}\"", "])}\"", "}}\"",
            "}\"\"\"", ")}\"}\"", "}\"}\"", "}\")}\"");

    /** The probes to try, the one that keeps most of the text first. None in a comment or a literal. */
    static List<CompletionProbe> at(SourceFile file, int offset) {
        String text = file.text();
        int start = offset;
        while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
            start--;
        }
        int end = offset;
        while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
            end++;
        }
        Region word = new Region(start, offset);
        String before = text.substring(0, start) + NAME;
        Optional<String> holeEnd = HOLE_ENDS.stream().filter(closers -> endsInName(before, closers)).findFirst();
        if (holeEnd.isEmpty() || start < offset && !Character.isJavaIdentifierStart(text.charAt(start))) {
            return List.of();
        }
        String whole = withoutOtherBodies(before + text.substring(end), start);
        boolean isWhole = isUndamaged(SourceParser.parse(new SourceFile(file.path(), whole)), word);
        Stream<String> texts = Stream.concat(Stream.of(whole).filter(any -> isWhole),
                new UnfinishedMember(whole, before.length(), holeEnd.get()).closed().stream());
        return texts.distinct().map(each -> new CompletionProbe(file, word,
                asStatement(new SourceFile(file.path(), each), before.length()))).toList();
    }

    String prefix() {
        return word.in(original.text());
    }

    private static boolean endsInName(String before, String closers) {
        Lexemes tokens = Scanner.scan(before + closers);
        int start = before.length() - NAME.length();
        int at = tokens.indexAt(start);
        boolean isInNumber = tokens.kind(at - 1) == Lexeme.Kind.NUMERAL && tokens.get(at - 1).end() == start;
        return tokens.is(at, NAME) && tokens.get(at).start() == start && !isInNumber;
    }

    /** Whether the name is in the model, and nothing after it in its statement had to be mended. */
    private static boolean isUndamaged(SyntaxTree tree, Region word) {
        int at = tree.lexemes().indexAt(word.start());
        if (!tree.lexemes().is(at, NAME) || tree.lexemes().get(at).start() != word.start()) {
            return false;
        }
        // A name at the end of a line would be read together with the next statement.
        LineMap lines = tree.file().lines();
        Lexeme next = tree.lexemes().get(at + 1);
        boolean runsOn = lines.line(next.start()) > lines.line(word.start()) && next.kind() == Lexeme.Kind.NAME;
        int end = Members.at(word.start(), tree.root()).map(member -> Nodes.region(member).end()).orElse(next.end());
        return !runsOn && tree.damage().stream()
                .noneMatch(stretch -> stretch.end() >= word.start() && stretch.start() <= end);
    }

    /** javac gives no types to a statement that is only a name or a field, so that becomes a call. */
    private static SourceFile asStatement(SourceFile file, int caret) {
        EObject node = Nodes.at(SourceParser.parse(file).root(), caret - 1);
        boolean mayBeStatement = node.eContainer() instanceof Lambda || node.eContainer() instanceof ExpressionStatement
                && !ControlFlow.isYieldingArm(node.eContainer());
        return mayBeStatement && (node instanceof SimpleName || node instanceof FieldAccess)
                ? new SourceFile(file.path(), file.text().substring(0, caret) + "()" + file.text().substring(caret))
                : file;
    }

    /** Blanks the bodies of other methods. They cannot matter here, and take time. */
    private static String withoutOtherBodies(String text, int caret) {
        Lexemes lexemes = Scanner.scan(text);
        LineMap lines = new LineMap(text);
        StringBuilder blanked = new StringBuilder(text);
        int at = 0;
        while (at < lexemes.size()) {
            int closing = lexemes.partner(at);
            Region body = new Region(lexemes.get(at).end(), lexemes.get(closing).start());
            // Where a brace is missing, the wrong ones pair up, and their indentation shows it.
            if (lexemes.is(at, "{") && closing > at && (caret < body.start() || caret > body.end())
                    && opensMethod(lexemes, at) && lines.indentation(body.end())
                            .equals(lines.indentation(lexemes.get(lexemes.partner(at - 1)).start()))) {
                Blanking.blank(blanked, body);
                at = closing;
            }
            at++;
        }
        return blanked.toString();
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
