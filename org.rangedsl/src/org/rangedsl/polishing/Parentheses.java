package org.rangedsl.polishing;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.Region;

/** Removes the parentheses that a construct needed, and that the Java which it has become does not. */
final class Parentheses extends TreePathScanner<Void, Void> {

    private static final Set<Tree.Kind> LOGICAL = Set.of(Tree.Kind.CONDITIONAL_AND, Tree.Kind.CONDITIONAL_OR);

    private final GeneratedTree file;
    private final List<CodeEdit> edits = new ArrayList<>();

    private Parentheses(GeneratedTree file) {
        this.file = file;
    }

    static List<CodeEdit> in(TreePath member, GeneratedTree file) {
        Parentheses parentheses = new Parentheses(file);
        parentheses.scan(member, null);
        return parentheses.edits;
    }

    @Override
    public Void visitParenthesized(ParenthesizedTree tree, Void nothing) {
        Tree inner = tree.getExpression();
        Tree user = getCurrentPath().getParentPath().getLeaf();
        Region place = file.region(tree);
        boolean isOperand = user instanceof BinaryTree || user instanceof ConditionalExpressionTree
                || user instanceof MemberSelectTree || user instanceof MethodInvocationTree
                || user instanceof ParenthesizedTree || user instanceof VariableTree || user instanceof UnaryTree;
        boolean isPrimary = inner instanceof MethodInvocationTree || inner instanceof ArrayAccessTree
                || inner instanceof ParenthesizedTree || inner instanceof IdentifierTree;
        boolean isWholeValue = user instanceof VariableTree && file.isWritten(place.start());
        boolean continuesChain = user instanceof BinaryTree chain && chain.getLeftOperand() == tree
                && LOGICAL.contains(chain.getKind()) && inner.getKind() == chain.getKind()
                && file.isWritten(place.start());
        // In 'return(f())', the parenthesis is all that separates two words.
        if ((isOperand && isPrimary || isWholeValue || continuesChain) && !file.isCopied(tree)
                && !Character.isJavaIdentifierPart(file.text().charAt(place.start() - 1))
                && file.text().startsWith("(", place.start())) {
            edits.add(new CodeEdit(new Region(place.start(), place.start() + 1), Code.EMPTY));
            edits.add(new CodeEdit(new Region(place.end() - 1, place.end()), Code.EMPTY));
        }
        return super.visitParenthesized(tree, nothing);
    }
}
