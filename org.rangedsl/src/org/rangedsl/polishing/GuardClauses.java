package org.rangedsl.polishing;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import java.util.List;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.Region;

/** Splits an early exit whose condition binds variables between its tests, for {@link ConditionSplitting} to go on.
 *
 * <pre>
 * if (!(test &amp;&amp; Patterns.bind(x = value)) || x &gt; 1) return;
 *
 * if (!(test &amp;&amp; Patterns.bind(x = value))) return;
 * if (x &gt; 1) return;
 * </pre>
 */
record GuardClauses(GeneratedTree file, Locals locals) {
    /** A longer exit is not worth repeating. */
    private static final int LONGEST_EXIT = 100;

    /** Takes a statement of a block. Empty if it stays. */
    List<CodeEdit> of(IfTree branch) {
        ExpressionTree condition = ((ParenthesizedTree) branch.getCondition()).getExpression();
        if (branch.getElseStatement() != null || !file.mentions(condition, ".bind(", ".exists(")
                || !mayRepeat(branch.getThenStatement()) ) {
            return List.of();
        }
        Code again = Code.concat(new Code.Copy(new Region(file.end(condition), file.end(branch))),
                file.separator(branch) + "if (");
        if (condition instanceof BinaryTree or && or.getKind() == Tree.Kind.CONDITIONAL_OR) {
            Region gap = new Region(file.end(or.getLeftOperand()), file.start(or.getRightOperand()));
            return "||".equals(gap.in(file.text()).strip()) ? List.of(new CodeEdit(gap, again)) : List.of();
        }
        if (!(condition instanceof UnaryTree not && not.getKind() == Tree.Kind.LOGICAL_COMPLEMENT
                && not.getExpression() instanceof ParenthesizedTree group)) {
            return List.of();
        }
        Conjunction chain = new Conjunction(group.getExpression(), file, locals);
        return chain.gapAfterBindings()
                .filter(gap -> gap.length() > 0 && chain.stepsAtBindings().get(0).assignments().isEmpty())
                .map(gap -> List.of(new CodeEdit(gap, Code.concat(")", again, "!(")))).orElse(List.of());
    }

    /** A second copy of a class, a lambda or a comment would be another. */
    private boolean mayRepeat(StatementTree body) {
        StatementTree exit = body instanceof BlockTree block && block.getStatements().size() == 1
                ? block.getStatements().get(0) : body;
        return !(exit instanceof BlockTree) && ConditionSplitting.jumps(exit)
                && file.region(exit).length() <= LONGEST_EXIT && !file.mentions(body, "//", "/*", "\\u")
                && !file.mentions(exit, "{", "->", "::", "\n");
    }
}
