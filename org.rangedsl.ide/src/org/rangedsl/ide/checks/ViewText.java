package org.rangedsl.ide.checks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.InstanceOf;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.MethodReference;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.Parenthesized;
import org.rangedsl.model.SimpleName;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** The tokens of a file, with the changes that make its view. No change adds or removes a line break or a comment. */
final class ViewText {
    /** No team's limit for a line is lower. */
    static final int LEAST_WIDTH = 80;
    /** Marks where a name or a string may grow, so that the line gets the width that it has in the source. */
    static final String GROWS = "\uFFFE";
    /** Marks where a field access may be added for the same purpose, if the line could pass a limit. */
    static final String MAY_GO_ON = "\uFFFF";

    private final SyntaxTree tree;
    private final Lexemes tokens;
    private final Map<Integer, String> texts = new HashMap<>();
    private final Map<Integer, String> prefixes = new HashMap<>();
    private final Map<Integer, String> suffixes = new HashMap<>();
    private final Set<Integer> fullLines;
    private final BitSet joined = new BitSet();

    /** Takes the lines that may not grow. */
    ViewText(SyntaxTree tree, Set<Integer> fullLines) {
        this.fullLines = fullLines;
        this.tree = tree;
        tokens = tree.lexemes();
    }

    SyntaxTree tree() {
        return tree;
    }

    int first(EObject node) {
        return tokens.indexAt(Nodes.region(node).start());
    }

    int after(EObject node) {
        return tokens.indexAt(Nodes.region(node).end());
    }

    String written(int token) {
        return tokens.get(token).region().in(tokens.text());
    }

    String gapBefore(int token) {
        return tokens.text().substring(token == 0 ? 0 : tokens.get(token - 1).end(), tokens.get(token).start());
    }

    boolean startsLine(int token) {
        return gapBefore(token).contains("\n") || gapBefore(token).contains("\r");
    }

    int lineOf(int token) {
        return tree.file().lines().line(tokens.get(token).start());
    }

    boolean hasRoomAt(EObject node) {
        return !fullLines.contains(lineOf(first(node)));
    }

    /**
     * Shows that a variable is assigned, if it would seem as if it could be final, in a file that marks its locals so.
     * Otherwise no rule cares, and PMD objects to an assignment within an expression.
     */
    void markAssigned(XExpression variable) {
        boolean marksFinal = Nodes.all(tree.root(), LocalVariables.class).stream()
                .anyMatch(locals -> locals.getModifiers().stream().anyMatch(word -> "final".equals(word.getKeyword())));
        if (marksFinal && variable instanceof SimpleName name
                && Nodes.all(ControlFlow.outermostMember(name), SimpleName.class).stream().noneMatch(other ->
                        other.getName().equals(name.getName()) && NameUses.isWritten(other)
                                && (other.eContainer() instanceof Assignment || NameUses.isStep(other.eContainer())))) {
            append(after(variable) - 1, "++");
        }
    }

    void put(int token, String text) {
        texts.put(token, text);
    }

    /** Removes a token, and the spaces before it. */
    void hide(int token) {
        put(token, "");
        join(token);
    }

    /** Removes the spaces before a token. */
    void join(int token) {
        joined.set(token);
    }

    /** What is added later stands further out. */
    void prepend(int token, String text) {
        prefixes.merge(token, text, (inner, outer) -> outer + inner);
    }

    void append(int token, String text) {
        suffixes.merge(token, text, String::concat);
    }

    /** Whether an index or a call may follow the view of an expression. */
    boolean endsInOperand(XExpression expression) {
        int last = after(expression) - 1;
        return (tokens.endsOperand(last) || tokens.kind(last) == Lexeme.Kind.KEYWORD)
                && !(expression instanceof InstanceOf || expression instanceof MethodReference);
    }

    /** Lets an index follow the view of an expression. Checkstyle crashes on one after a literal or {@code this}. */
    void makeIndexable(XExpression expression) {
        int last = after(expression) - 1;
        EObject owner = Nodes.at(expression, tokens.get(last).start());
        if (!endsInOperand(expression)) {
            append(last, " >> x");
        } else if (tokens.kind(last) == Lexeme.Kind.NUMERAL && !suffixes.containsKey(last)) {
            put(last, written(last).matches("[012]") ? "x" : "x[" + written(last) + "]");
        } else if (!tokens.isName(last) && !tokens.closes(last) && !suffixes.containsKey(last)
                || owner.eContainer() instanceof ObjectCreation) {
            append(last, ".x");
        }
    }

    /** Drops parentheses that only the source needs, since linters would call them useless. */
    void unwrap(EObject node) {
        if (node instanceof Parenthesized && !startsLine(first(node) + 1) && !startsLine(after(node) - 1)) {
            boolean touchesWord = gapBefore(first(node)).isEmpty()
                    && tokens.kind(first(node) - 1) == Lexeme.Kind.KEYWORD;
            put(first(node), touchesWord ? " " : "");
            hide(after(node) - 1);
        }
    }

    /** The changed text, whose lines have yet to be {@link #fitted}. */
    String draft() {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at <= tokens.size(); at++) {
            boolean isJoined = joined.get(at) && gapBefore(at).isBlank() && !startsLine(at);
            text.append(isJoined ? "" : gapBefore(at)).append(prefixes.getOrDefault(at, ""))
                    .append(texts.getOrDefault(at, written(at))).append(suffixes.getOrDefault(at, ""));
        }
        return text.toString().startsWith(Scanner.SCRIPT_MARK) ? text.replace(0, 2, "//").toString() : text.toString();
    }

    /** Gives each line of a draft the width that it has in the source, where a mark allows that. */
    String fitted(String draft) {
        LineMap lines = new LineMap(draft);
        List<Edit> edits = new ArrayList<>();
        for (int line = 1; line <= lines.count(); line++) {
            String text = lines.text(line);
            int missing = tree.file().lines().text(line).length() - withoutMarks(text).length();
            int grows = text.indexOf(GROWS);
            int goesOn = text.indexOf(MAY_GO_ON);
            if (missing > 0 && grows >= 0) {
                edits.add(new Edit(Region.at(lines.start(line) + grows), "x".repeat(missing)));
            } else if (missing > 1 && goesOn >= 0 && tree.file().lines().text(line).length() > LEAST_WIDTH) {
                edits.add(new Edit(Region.at(lines.start(line) + goesOn), "." + "x".repeat(missing - 1)));
            }
        }
        return withoutMarks(Edit.apply(draft, edits));
    }

    static String withoutMarks(String text) {
        return text.replace(GROWS, "").replace(MAY_GO_ON, "");
    }
}
