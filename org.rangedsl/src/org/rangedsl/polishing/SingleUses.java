package org.rangedsl.polishing;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Set;
import org.rangedsl.code.CodeEdit;

/**
 * Puts a value in the place of the variable that the compiler has declared for it, if only the next statement uses
 * that, first of all, and no type changes.
 *
 * <pre>
 * Expr right = add.right(); if (right instanceof Num number) ...
 * if (add.right() instanceof Num number) ...
 * </pre>
 */
record SingleUses(GeneratedTree file, Locals locals, MemberEdits edits) {
    private static final Set<Tree.Kind> COMPARISONS = Set.of(Tree.Kind.EQUAL_TO, Tree.Kind.NOT_EQUAL_TO,
            Tree.Kind.LESS_THAN, Tree.Kind.LESS_THAN_EQUAL, Tree.Kind.GREATER_THAN, Tree.Kind.GREATER_THAN_EQUAL);
    void inline(Local local) {
        ExpressionTree value = local.tree().getInitializer();
        if (local.uses().size() > 1 || !local.isMovable()) {
            return;
        }
        if (value == null && local.uses().isEmpty() && local.isTemporary()) {
            edits.add(List.of(file.removal(local.tree())), List.of(local), List.of());
        } else if (value != null && local.uses().size() == 1 && mayStandAt(local.uses().get(0), local, value)) {
            edits.add(List.of(file.removal(local.tree()),
                    new CodeEdit(file.region(local.uses().get(0).getLeaf()), file.copy(value))), List.of(local),
                    namedIn(value));
        }
    }

    private List<Local> namedIn(ExpressionTree value) {
        return locals.all().stream().filter(other -> other.isUsedIn(file.region(value))).toList();
    }

    private boolean mayStandAt(TreePath use, Local local, ExpressionTree value) {
        TreePath user = use.getParentPath();
        if (user.getLeaf() instanceof ReturnTree) {
            boolean isCopy = file.isWritten(file.start(value)) && locals.typeOf(value).equals(local.type());
            return follows(user, local) && (isCopy || GeneratedTree.resultType(user).equals(local.type()));
        }
        boolean isCompared = user.getLeaf() instanceof BinaryTree test && test.getLeftOperand() == use.getLeaf()
                && local.tree().getType() instanceof PrimitiveTypeTree && COMPARISONS.contains(test.getKind())
                && test.getRightOperand() instanceof LiteralTree;
        if (!((isCompared || user.getLeaf() instanceof InstanceOfTree) && local.isTemporary()
                && isWrittenRead(value))) {
            return false;
        }
        while (user.getParentPath().getLeaf() instanceof BinaryTree and && and.getLeftOperand() == user.getLeaf()
                || user.getParentPath().getLeaf() instanceof ParenthesizedTree) {
            user = user.getParentPath();
        }
        return user.getParentPath().getLeaf() instanceof IfTree && follows(user.getParentPath(), local);
    }

    /** Such as {@code add.right()}, which a pattern has read. */
    private boolean isWrittenRead(ExpressionTree value) {
        return value instanceof MethodInvocationTree call && call.getArguments().isEmpty()
                && call.getMethodSelect() instanceof MemberSelectTree select
                && locals.typeOf(select.getExpression()).filter(type -> !type.contains("<")).isPresent()
                && file.isWritten(file.end(value) - 1);
    }

    private boolean follows(TreePath statement, Local local) {
        return statement.getParentPath().getLeaf() == local.path().getParentPath().getLeaf()
                && file.between(local.tree(), statement.getLeaf()).isBlank();
    }
}
