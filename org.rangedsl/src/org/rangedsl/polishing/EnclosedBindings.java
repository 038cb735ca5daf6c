package org.rangedsl.polishing;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreeScanner;

/**
 * Finds the user's own {@code instanceof} variables under a {@code !} or {@code ||}. Those operators limit their scope,
 * so in a condition that is taken apart, one could come to hide a field.
 */
final class EnclosedBindings extends TreeScanner<Void, Boolean> {
    private final GeneratedTree file;
    private boolean isFound;

    private EnclosedBindings(GeneratedTree file) {
        this.file = file;
    }

    /** Looks at a statement or an expression, but not at the statements within. */
    static boolean areIn(Tree tree, GeneratedTree file) {
        EnclosedBindings search = new EnclosedBindings(file);
        tree.accept(search, false);
        return search.isFound;
    }

    @Override
    public Void scan(Tree tree, Boolean isEnclosed) {
        return isFound || tree instanceof StatementTree ? null : super.scan(tree, isEnclosed);
    }

    @Override
    public Void visitUnary(UnaryTree unary, Boolean isEnclosed) {
        return super.visitUnary(unary, isEnclosed || unary.getKind() == Tree.Kind.LOGICAL_COMPLEMENT);
    }

    @Override
    public Void visitBinary(BinaryTree binary, Boolean isEnclosed) {
        return super.visitBinary(binary, isEnclosed || binary.getKind() == Tree.Kind.CONDITIONAL_OR);
    }

    @Override
    public Void visitInstanceOf(InstanceOfTree test, Boolean isEnclosed) {
        isFound |= isEnclosed && test.getPattern() != null
                && !file.isWritten(file.text().lastIndexOf("instanceof", file.start(test.getPattern())));
        return super.visitInstanceOf(test, isEnclosed);
    }
}
