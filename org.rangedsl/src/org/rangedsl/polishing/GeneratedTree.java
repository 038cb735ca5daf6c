package org.rangedsl.polishing;

import com.google.common.base.Suppliers;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.code.Rendering;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Trace;
import org.rangedsl.javac.ParsedJava;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Scanner;

/** The tree of a generated file, which knows what the compiler wrote and what it copied. */
final class GeneratedTree {
    private final GeneratedFile file;
    private final ParsedJava java;
    private final Supplier<LineMap> lines = Suppliers.memoize(() -> new LineMap(text()));
    private final Supplier<BitSet> textBlockLines = Suppliers.memoize(this::findTextBlocks);

    GeneratedTree(GeneratedFile file, ParsedJava java) {
        this.file = file;
        this.java = java;
    }

    GeneratedFile file() {
        return file;
    }

    ParsedJava java() {
        return java;
    }

    String text() {
        return file.text();
    }

    LineMap lines() {
        return lines.get();
    }

    /** The members, other than classes, that are not all the user's. */
    List<TreePath> members() {
        TreePath unit = new TreePath(java.unit());
        return java.unit().getTypeDecls().stream().flatMap(type -> membersOf(new TreePath(unit, type))).toList();
    }

    private Stream<TreePath> membersOf(TreePath path) {
        if (path.getLeaf() instanceof ClassTree type) {
            return type.getMembers().stream().flatMap(member -> membersOf(new TreePath(path, member)));
        }
        return end(path.getLeaf()) < 0 || isCopied(path.getLeaf()) ? Stream.empty() : Stream.of(path);
    }

    Region region(Tree tree) {
        return java.places().of(tree);
    }

    int start(Tree tree) {
        return region(tree).start();
    }

    int end(Tree tree) {
        return region(tree).end();
    }

    String source(Tree tree) {
        return region(tree).in(text());
    }

    /** A quick test that spares most statements a closer look. */
    boolean mentions(Tree tree, String... words) {
        String source = source(tree);
        for (String word : words) {
            if (source.contains(word)) {
                return true;
            }
        }
        return false;
    }

    String between(Tree first, Tree second) {
        return text().substring(end(first), start(second));
    }

    /** The text of the {@code .rdsl} file that the start of a tree was written for. */
    String origin(Tree tree) {
        return file.trace().segmentAt(start(tree)).source().in(file.source().text());
    }

    Code copy(Tree tree) {
        return new Code.Copy(region(tree));
    }

    boolean isWritten(int offset) {
        return file.trace().segmentAt(offset).kind() == Trace.Kind.WRITTEN;
    }

    /** Whether all of a tree is as the user wrote it. */
    boolean isCopied(Tree tree) {
        Region place = region(tree);
        Trace.Segment first = file.trace().segmentAt(place.start());
        return first.kind() == Trace.Kind.COPIED && first.generated().contains(place);
    }

    /** Whether the compiler has written a call of one of some methods of the runtime. */
    boolean callsHelper(MethodInvocationTree call, String... methods) {
        Region name = region(call.getMethodSelect());
        return isWritten(name.end() - 1) && Stream.of(methods).anyMatch(method -> name.length() >= method.length()
                && text().startsWith(method, name.end() - method.length())
                && (name.length() == method.length() || text().charAt(name.end() - method.length() - 1) == '.'));
    }

    /** Whether a simple name is imported from the runtime library. */
    boolean importsFromRuntime(String name) {
        return java.unit().getImports().stream()
                .anyMatch(line -> source(line.getQualifiedIdentifier()).equals("org.rangedsl.runtime." + name));
    }

    boolean startsLine(int offset) {
        return lines().start(lines().line(offset)) + lines().indentation(offset).length() == offset;
    }

    /** What separates statements in the place of a tree: a new line if it starts its line. */
    String separator(Tree tree) {
        return startsLine(start(tree)) ? newline(tree) : " ";
    }

    /** A new line that is indented as the one on which a tree starts. */
    String newline(Tree tree) {
        return file.source().lines().terminator() + lines().indentation(start(tree));
    }

    /** The start of a statement, or of the comments on lines of their own between an offset and it. */
    int startWithComments(Tree statement, int after) {
        int line = lines().line(after) + 1;
        if (line > lines().line(start(statement)) || !isOnlyLineComment(after)) {
            return start(statement);
        }
        while (lines().text(line).isBlank()) {
            line++;
        }
        return lines().start(line) + lines().indentation(lines().start(line)).length();
    }

    /** The end of a statement, or of the comment that ends its line. */
    int endWithComment(Tree statement) {
        return isOnlyLineComment(end(statement)) ? endOfLine(end(statement)) : end(statement);
    }

    private boolean isOnlyLineComment(int from) {
        String rest = text().substring(from, endOfLine(from)).strip();
        return rest.isEmpty() || rest.startsWith("//");
    }

    private int endOfLine(int offset) {
        int line = lines().line(offset);
        return lines().start(line) + lines().text(line).length();
    }

    /** Where the comment at the end of a line starts, or else the line's end. */
    int endOfCode(Region line) {
        String code = line.in(text());
        return !code.contains("//") ? line.end() : line.start() + Scanner.scan(code).all().stream()
                .filter(token -> token.kind() != Lexeme.Kind.LINE_COMMENT && token.kind() != Lexeme.Kind.WHITESPACE)
                .mapToInt(Lexeme::end).max().orElse(0);
    }

    /** Inserts text that belongs to a tree. */
    CodeEdit insertion(int offset, String inserted, Tree origin) {
        return new CodeEdit(Region.at(offset), Code.text(inserted).tracedTo(region(origin)));
    }

    /** Removes a statement, with its line if it has that to itself. */
    CodeEdit removal(Tree statement) {
        int end = end(statement);
        if (startsLine(start(statement)) && text().substring(end, endOfLine(end)).isBlank()) {
            return new CodeEdit(new Region(lines().start(lines().line(start(statement))),
                    lines().start(lines().line(end) + 1)), Code.EMPTY);
        }
        return new CodeEdit(new Region(start(statement), text().charAt(end) == ' ' ? end + 1 : end), Code.EMPTY);
    }

    /** Whether a line's indentation is part of a value. */
    boolean isInTextBlock(int line) {
        return textBlockLines.get().get(line);
    }

    private BitSet findTextBlocks() {
        BitSet found = new BitSet();
        if (text().contains("\"\"\"")) {
            Scanner.scan(text()).all().stream().filter(token -> text().startsWith("\"\"\"", token.start()))
                    .forEach(block -> found.set(lines().line(block.start()) + 1, lines().line(block.end() - 1) + 1));
        }
        return found;
    }

    static ExpressionTree withoutParentheses(ExpressionTree tree) {
        return tree instanceof ParenthesizedTree group ? withoutParentheses(group.getExpression()) : tree;
    }

    static boolean isLoop(Tree tree) {
        return tree instanceof ForLoopTree || tree instanceof EnhancedForLoopTree || tree instanceof WhileLoopTree
                || tree instanceof DoWhileLoopTree;
    }

    /** That of the method around a statement, as it is written. Empty in a lambda. */
    static Optional<String> resultType(TreePath path) {
        if (path.getLeaf() instanceof MethodTree method) {
            return Optional.ofNullable(method.getReturnType()).map(Object::toString);
        }
        return path.getLeaf() instanceof LambdaExpressionTree || path.getLeaf() instanceof ClassTree ? Optional.empty()
                : resultType(path.getParentPath());
    }

    /** A label that is used neither around a statement nor within it. */
    String freshLabel(String hint, TreePath statement) {
        List<String> around = Stream.iterate(statement, Objects::nonNull, TreePath::getParentPath)
                .flatMap(path -> path.getLeaf() instanceof LabeledStatementTree named
                        ? Stream.of(named.getLabel().toString()) : Stream.empty()).toList();
        return IntStream.iterate(1, number -> number + 1).mapToObj(number -> number == 1 ? hint : hint + number)
                .filter(label -> !around.contains(label) && !mentions(statement.getLeaf(), label)).findFirst()
                .orElseThrow();
    }

    /** Whether a handler could see the locals as they are in the middle of a statement. */
    static boolean isInTry(TreePath statement) {
        return Stream.iterate(statement, Objects::nonNull, TreePath::getParentPath).anyMatch(path ->
                path.getLeaf() instanceof TryTree attempt
                        && (!attempt.getCatches().isEmpty() || attempt.getFinallyBlock() != null));
    }

    Rendering with(List<CodeEdit> edits) {
        return Rendering.of(CodeEdit.applyAll(new Region(0, text().length()), edits),
                new SourceFile(file.source().path(), text()), Rendering.Layout.EXACT);
    }
}
