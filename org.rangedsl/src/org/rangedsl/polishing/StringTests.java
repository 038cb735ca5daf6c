package org.rangedsl.polishing;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import java.util.List;
import java.util.Optional;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.Region;

/**
 * Lets a constant take over the test for null.
 *
 * <pre>
 * (word = words[1]) != null &amp;&amp; word.equals("-")
 * "-".equals(words[1])
 * </pre>
 */
record StringTests(GeneratedTree file, Locals locals, MemberEdits edits) {
    void shortenAllIn(Tree member) {
        new TreeScanner<Void, Void>() {
            @Override
            public Void visitBinary(BinaryTree binary, Void nothing) {
                shorten(binary);
                return super.visitBinary(binary, nothing);
            }
        }.scan(member, null);
    }

    private void shorten(BinaryTree and) {
        if (and.getKind() != Tree.Kind.CONDITIONAL_AND || !(and.getRightOperand() instanceof MethodInvocationTree call
                && call.getMethodSelect() instanceof MemberSelectTree equals && file.callsHelper(call, "equals")
                && call.getArguments().size() == 1
                && call.getArguments().get(0).getKind() == Tree.Kind.STRING_LITERAL)) {
            return;
        }
        ExpressionTree before = and.getLeftOperand().getKind() == Tree.Kind.CONDITIONAL_AND
                ? ((BinaryTree) and.getLeftOperand()).getRightOperand() : and.getLeftOperand();
        Local text = locals.of(equals.getExpression()).orElse(null);
        if (text == null || !(before instanceof BinaryTree test) || test.getKind() != Tree.Kind.NOT_EQUAL_TO
                || test.getRightOperand().getKind() != Tree.Kind.NULL_LITERAL || !file.isWritten(file.end(test) - 1)) {
            return;
        }
        ExpressionTree tested = GeneratedTree.withoutParentheses(test.getLeftOperand());
        boolean isAssigned = tested instanceof AssignmentTree;
        if (locals.of(isAssigned ? ((AssignmentTree) tested).getVariable() : tested).equals(Optional.of(text))
                && (!isAssigned || text.isTemporary() && text.uses().size() == 2)) {
            edits.add(List.of(new CodeEdit(new Region(file.start(test), file.end(call)),
                    Code.format("%s.equals(%s)", file.copy(call.getArguments().get(0)),
                            file.copy(isAssigned ? ((AssignmentTree) tested).getExpression() : tested)))),
                    List.of(text), List.of());
        }
    }
}
