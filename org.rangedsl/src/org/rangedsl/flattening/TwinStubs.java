package org.rangedsl.flattening;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.lang.model.element.ExecutableElement;

/** Adds the twins to the declarations of a file that is not being translated, so that calls of them can be checked. */
final class TwinStubs {
    private TwinStubs() {
    }

    static String addTo(LoweredFile unit, TwinRules twins) {
        StringBuilder text = new StringBuilder(unit.text());
        Deque<TreePath> methods = new ArrayDeque<>();
        new TreePathScanner<Void, Void>() {
            @Override
            public Void visitMethod(MethodTree tree, Void unused) {
                if (unit.element(getCurrentPath()) instanceof ExecutableElement method && twins.hasBodyInTwin(method)) {
                    methods.push(getCurrentPath());
                }
                return null;
            }

            @Override
            public Void visitVariable(VariableTree tree, Void unused) {
                return null;
            }
        }.scan(new TreePath(unit.tree()), null);
        for (TreePath method : methods) {
            text.insert(unit.end(method.getLeaf()), new TwinHeader(unit, method).write(parameter -> {
                FlatShape shape = TwinRules.shapeOf(parameter).orElseThrow();
                return shape.declarations(shape.partNames().stream().map(part -> parameter + "$" + part).toList(),
                        "java.lang.Object");
            }) + "{ }");
        }
        return text.toString();
    }
}
