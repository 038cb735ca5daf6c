package org.rangedsl.parser;

import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.parser.ParseResult;
import org.rangedsl.syntax.SyntaxTree;

/** The result of a parse as Xtext wants it, with the tree that the compiler takes. The two share one model. */
public final class ParsedSource extends ParseResult {
    private final SyntaxTree tree;

    ParsedSource(SyntaxTree tree, ICompositeNode rootNode) {
        super(tree.root(), rootNode, !tree.errors().isEmpty());
        this.tree = tree;
    }

    public SyntaxTree tree() {
        return tree;
    }
}
