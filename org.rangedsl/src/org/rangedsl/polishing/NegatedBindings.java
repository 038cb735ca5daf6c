package org.rangedsl.polishing;

import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreeScanner;

/**
 * Finds the user's own {@code instanceof} variables under a negation. Their scope depends on the operators around
 * them, so in a condition that is taken apart, one could come to hide a field.
 */
final class NegatedBindings extends TreeScanner<Void, Boolean> {
    private final GeneratedTree file;
    private boolean isFound;

    private NegatedBindings(GeneratedTree file) {
        this.file = file;
    }

    /** Looks at a statement or an expression, but not at the statements within. */
    static boolean areIn(Tree tree, GeneratedTree file) {
        NegatedBindings search = new NegatedBindings(file);
        tree.accept(search, false);
        return search.isFound;
    }

    @Override
    public Void scan(Tree tree, Boolean isNegated) {
        return isFound || tree instanceof StatementTree ? null : super.scan(tree, isNegated);
    }

    @Override
    public Void visitUnary(UnaryTree unary, Boolean isNegated) {
        return super.visitUnary(unary, isNegated || unary.getKind() == Tree.Kind.LOGICAL_COMPLEMENT);
    }

    @Override
    public Void visitInstanceOf(InstanceOfTree test, Boolean isNegated) {
        isFound |= isNegated && test.getPattern() != null
                && !file.isWritten(file.text().lastIndexOf("instanceof", file.start(test.getPattern())));
        return super.visitInstanceOf(test, isNegated);
    }
}
