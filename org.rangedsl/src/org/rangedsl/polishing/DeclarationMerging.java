package org.rangedsl.polishing;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.List;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.Region;

/**
 * Moves a declaration that the compiler has put in front to the statement that first assigns the variable.
 *
 * <pre>
 * int r; if (test) { r = value; use(r); }
 * if (test) { int r = value; use(r); }
 * </pre>
 */
record DeclarationMerging(GeneratedTree file, MemberEdits edits) {
    void merge(Local local) {
        Tree value = local.tree().getInitializer();
        if (!local.isMovable() || local.uses().isEmpty()
                || value != null && !(value instanceof LiteralTree && file.isWritten(file.start(value)))) {
            return;
        }
        TreePath first = local.uses().get(0);
        TreePath statement = first.getParentPath().getParentPath();
        if (first.getParentPath().getLeaf() instanceof AssignmentTree assignment
                && assignment.getVariable() == first.getLeaf() && statement.getLeaf() instanceof ExpressionStatementTree
                && statement.getParentPath().getLeaf() instanceof BlockTree block
                && !local.isUsedIn(file.region(assignment.getExpression()))
                && !local.isUsedIn(new Region(file.end(block), local.scope().end()))) {
            Code declared =
                    new Code.Copy(new Region(file.start(local.tree()), local.nameOffset() + local.name().length()));
            edits.add(List.of(file.removal(local.tree()), new CodeEdit(file.region(first.getLeaf()), declared)),
                    List.of(local), List.of());
        }
    }
}
