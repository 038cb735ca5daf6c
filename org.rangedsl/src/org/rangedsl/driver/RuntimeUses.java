package org.rangedsl.driver;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.type.DeclaredType;
import org.rangedsl.javac.AttributedText;
import org.rangedsl.typing.RuntimeTypes;

/** Finds the runtime's types in attributed Java. */
final class RuntimeUses {

    private RuntimeUses() {
    }

    /** Whether any part of a tree has a class of the runtime as its type. */
    static boolean in(TreePath root, AttributedText java) {
        Set<Element> seen = new HashSet<>();
        new TreePathScanner<Void, Void>() {
            @Override
            public Void scan(Tree tree, Void nothing) {
                if ((tree instanceof ExpressionTree || tree instanceof VariableTree) && java.trees()
                        .getTypeMirror(new TreePath(getCurrentPath(), tree)) instanceof DeclaredType type) {
                    seen.add(type.asElement());
                }
                return super.scan(tree, nothing);
            }
        }.scan(root, null);
        return seen.stream().map(Element::toString)
                .anyMatch(name -> name.startsWith(RuntimeTypes.PACKAGE));
    }
}
