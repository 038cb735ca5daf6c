package org.rangedsl.flattening;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;

/** Finds where methods are declared. {@link Trees#getPath(Element)} would search a whole file for each of them. */
final class MethodDeclarations {
    private final Trees trees;
    private final Map<Element, Map<Element, TreePath>> byClass = new HashMap<>();

    MethodDeclarations(Trees trees) {
        this.trees = trees;
    }

    /** Empty for a method of a class file. */
    Optional<TreePath> of(ExecutableElement method) {
        return Optional.ofNullable(byClass.computeIfAbsent(method.getEnclosingElement(), this::methodsOf).get(method));
    }

    private Map<Element, TreePath> methodsOf(Element type) {
        Map<Element, TreePath> methods = new HashMap<>();
        TreePath declaration = trees.getPath(type);
        if (declaration != null && declaration.getLeaf() instanceof ClassTree declared) {
            for (Tree member : declared.getMembers()) {
                if (member instanceof MethodTree) {
                    TreePath path = new TreePath(declaration, member);
                    methods.put(trees.getElement(path), path);
                }
            }
        }
        return methods;
    }
}
