package org.rangedsl.flattening;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rangedsl.code.Temporaries;

/**
 * Declares temporaries. An expression's host is the statement before which they are declared, or the expression lambda
 * that becomes a block for them. Field initialisers and the arguments of {@code this(...)} have none.
 */
final class TemporaryPlacement {
    private final FlatNames names;
    private final Map<Tree, List<String>> declarations = new IdentityHashMap<>();

    TemporaryPlacement(FlatNames names) {
        this.names = names;
    }

    static boolean exists(TreePath path) {
        return hostOf(path).isPresent();
    }

    /** Whether a statement is one of a list, so that others can be put beside it. */
    static boolean isListed(TreePath statement) {
        Tree parent = statement.getParentPath().getLeaf();
        return statement.getLeaf() instanceof StatementTree && (parent instanceof BlockTree
                || parent instanceof CaseTree arm && arm.getCaseKind() == CaseTree.CaseKind.STATEMENT);
    }

    /** Declares a temporary for an expression that has a host, and returns its name. */
    String temporary(TreePath expression, String type, String hint) {
        String name = names.fresh(hint);
        declare(expression, type, name);
        return name;
    }

    void declare(TreePath user, String type, String name) {
        Tree host = hostOf(user).orElseThrow();
        // javac 17 forgets the binding of `while (!(x instanceof T t))` if the loop is the first to assign a variable.
        boolean needsValue = TreeSearch.contains(host, BindingPatternTree.class::isInstance);
        declarations.computeIfAbsent(host, key -> new ArrayList<>())
                .add(type + " " + name + (needsValue ? " = " + Temporaries.defaultValue(type) : "") + ";");
    }

    /**
     * Declares a temporary with a value whose evaluation nobody can tell, if its expression is evaluated once whenever
     * the statement is, and before any call there. Returns its name.
     */
    Optional<String> earlyTemporary(TreePath expression, String type, String hint, String value) {
        TreePath path = expression;
        while (!(path.getLeaf() instanceof StatementTree) && isFirstCallIn(path.getParentPath().getLeaf(), path)) {
            path = path.getParentPath();
        }
        Tree host = path.getLeaf();
        if (!isListed(path) || callsConstructor(host)) {
            return Optional.empty();
        }
        String name = names.fresh(hint);
        declarations.computeIfAbsent(host, key -> new ArrayList<>()).add(type + " " + name + " = " + value + ";");
        return Optional.of(name);
    }

    private static boolean isFirstCallIn(Tree user, TreePath operand) {
        if (user instanceof MethodInvocationTree call) {
            int index = call.getArguments().indexOf(operand.getLeaf());
            return index >= 0 && !calls(call.getMethodSelect())
                    && call.getArguments().stream().limit(index).noneMatch(TemporaryPlacement::calls);
        }
        return user instanceof AssignmentTree assignment ? !calls(assignment.getVariable())
                : user instanceof ExpressionStatementTree || user instanceof ReturnTree || user instanceof VariableTree;
    }

    private static boolean calls(Tree expression) {
        return TreeSearch.contains(expression,
                tree -> tree instanceof MethodInvocationTree || tree instanceof NewClassTree);
    }

    /** The declarations that a statement or lambda has been given. */
    List<String> declarationsOf(Tree host) {
        return declarations.getOrDefault(host, List.of());
    }

    private static Optional<Tree> hostOf(TreePath start) {
        for (TreePath path = start; !(path.getLeaf() instanceof ClassTree); path = path.getParentPath()) {
            if (path.getParentPath() == null) {
                break;
            }
            // All that a case has besides its statements are its labels and its guard, which may assign nothing.
            if (path.getParentPath().getLeaf() instanceof CaseTree arm && !(path.getLeaf() instanceof StatementTree)
                    && path.getLeaf() != arm.getBody()) {
                break;
            }
            if (isListed(path)) {
                return callsConstructor(path.getLeaf()) ? Optional.empty() : Optional.of(path.getLeaf());
            }
            if (path.getParentPath().getLeaf() instanceof LambdaExpressionTree lambda) {
                return Optional.of(lambda);
            }
        }
        return Optional.empty();
    }

    static boolean callsConstructor(Tree statement) {
        if (statement instanceof ExpressionStatementTree wrapper
                && wrapper.getExpression() instanceof MethodInvocationTree call) {
            CharSequence name = call.getMethodSelect() instanceof MemberSelectTree select
                    ? select.getIdentifier()
                    : ((IdentifierTree) call.getMethodSelect()).getName();
            return "this".contentEquals(name) || "super".contentEquals(name);
        }
        return false;
    }
}
