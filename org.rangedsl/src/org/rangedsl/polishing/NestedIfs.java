package org.rangedsl.polishing;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.Region;

/**
 * Joins two {@code if}s that the compiler has written, where one is all that the other has.
 *
 * <pre>
 * if (right instanceof Mul mul) { if (mul.left() instanceof Num num) { ... } }
 * if (right instanceof Mul mul &amp;&amp; mul.left() instanceof Num num) { ... }
 * </pre>
 */
final class NestedIfs extends TreePathScanner<Void, Void> {
    private static final Set<Tree.Kind> LOOSER_THAN_AND = Set.of(Tree.Kind.CONDITIONAL_OR,
            Tree.Kind.CONDITIONAL_EXPRESSION, Tree.Kind.SWITCH_EXPRESSION);

    private final GeneratedTree file;
    private final List<CodeEdit> edits = new ArrayList<>();

    private NestedIfs(GeneratedTree file) {
        this.file = file;
    }

    static List<CodeEdit> in(TreePath member, GeneratedTree file) {
        NestedIfs finder = new NestedIfs(file);
        finder.scan(member, null);
        return finder.edits;
    }

    @Override
    public Void visitIf(IfTree outer, Void nothing) {
        if (outer.getThenStatement() instanceof BlockTree block && block.getStatements().size() == 1
                && block.getStatements().get(0) instanceof IfTree inner && mayBeJoined(outer) && mayBeJoined(inner)
                && sourceLine(file.start(outer)) == sourceLine(file.start(inner))
                && sourceLine(file.start(outer)) == sourceLine(file.end(inner.getCondition()) - 2)) {
            Region between = new Region(file.end(outer.getCondition()) - 1, file.start(inner.getCondition()) + 1);
            Region closing = new Region(file.end(inner), file.end(block));
            if (!between.in(file.text()).contains("/") && closing.in(file.text()).strip().equals("}")) {
                edits.add(new CodeEdit(between, Code.text(" && ")));
                edits.add(new CodeEdit(closing, Code.EMPTY));
            }
        }
        return super.visitIf(outer, nothing);
    }

    /** A condition with an assignment would be split again. */
    private boolean mayBeJoined(IfTree branch) {
        Tree condition = ((ParenthesizedTree) branch.getCondition()).getExpression();
        return branch.getElseStatement() == null && file.isWritten(file.start(branch))
                && branch.getThenStatement() instanceof BlockTree block && file.isWritten(file.start(block))
                && !LOOSER_THAN_AND.contains(condition.getKind()) && !hasAssignment(condition)
                && !EnclosedBindings.areIn(condition, file);
    }

    private boolean hasAssignment(Tree condition) {
        return file.source(condition).replaceAll("[=!]=|(?<![<>])[<>]=", "").contains("=");
    }

    /** Stack traces and breakpoints must still tell two lines of the source apart. */
    private int sourceLine(int offset) {
        return file.file().source().lines().line(file.file().trace().toSource(offset));
    }
}
