package org.rangedsl.flattening;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;

/** Small searches in Java trees. */
final class TreeSearch {
    private static final Set<Tree.Kind> STEPS = EnumSet.of(Tree.Kind.PREFIX_INCREMENT, Tree.Kind.PREFIX_DECREMENT,
            Tree.Kind.POSTFIX_INCREMENT, Tree.Kind.POSTFIX_DECREMENT);

    private TreeSearch() {
    }

    static boolean contains(Tree root, Predicate<Tree> wanted) {
        return Boolean.TRUE.equals(new TreeScanner<Boolean, Void>() {
            @Override
            public Boolean scan(Tree tree, Void unused) {
                return tree != null && (wanted.test(tree) || Boolean.TRUE.equals(super.scan(tree, unused)));
            }

            @Override
            public Boolean reduce(Boolean left, Boolean right) {
                return Boolean.TRUE.equals(left) || Boolean.TRUE.equals(right);
            }
        }.scan(root, null));
    }

    /** Whether evaluating an expression may change a local variable. */
    static boolean assigns(Tree root) {
        return contains(root, tree -> tree instanceof AssignmentTree || tree instanceof CompoundAssignmentTree
                || STEPS.contains(tree.getKind()));
    }

    /** Whether a tree may refer to a local variable. */
    static boolean mentions(Tree root, Element variable) {
        return contains(root, tree -> tree instanceof IdentifierTree name
                && name.getName().equals(variable.getSimpleName()));
    }

    /** The expressions whose value an expression may take, without parentheses; else the expression itself. */
    static Stream<TreePath> alternatives(TreePath expression) {
        TreePath path = LoweredFile.bare(expression);
        if (path.getLeaf() instanceof ConditionalExpressionTree choice) {
            return Stream.of(choice.getTrueExpression(), choice.getFalseExpression())
                    .flatMap(branch -> alternatives(LoweredFile.child(path, branch)));
        }
        return path.getLeaf() instanceof SwitchExpressionTree ? results(path).stream().flatMap(TreeSearch::alternatives)
                : Stream.of(path);
    }

    /** The expressions that give a switch expression its value. */
    static List<TreePath> results(TreePath switchExpression) {
        List<TreePath> results = new ArrayList<>();
        for (CaseTree arm : ((SwitchExpressionTree) switchExpression.getLeaf()).getCases()) {
            TreePath armPath = LoweredFile.child(switchExpression, arm);
            if (arm.getBody() instanceof ExpressionTree value) {
                results.add(LoweredFile.child(armPath, value));
                continue;
            }
            new TreePathScanner<Void, Void>() {
                @Override
                public Void visitYield(YieldTree tree, Void unused) {
                    results.add(LoweredFile.child(getCurrentPath(), tree.getValue()));
                    return null;
                }

                @Override
                public Void visitSwitchExpression(SwitchExpressionTree tree, Void unused) {
                    return null;
                }
            }.scan(armPath, null);
        }
        return results;
    }
}
