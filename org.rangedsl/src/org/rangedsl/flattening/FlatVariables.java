package org.rangedsl.flattening;

import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;

/**
 * Chooses the variables of one member to flatten: the parameters of twins, and each other that is ever given a value
 * whose parts are at hand. One that only receives objects is better left an object.
 */
final class FlatVariables extends TreePathScanner<Void, Void> {
    private final FlatteningContext context;
    private final LoweredFile unit;
    private final Map<Element, Declaration> candidates = new HashMap<>();
    private final Map<Tree, Declaration> byType = new LinkedHashMap<>();
    private final Set<Tree> arrayElementTypes = new HashSet<>();

    /** Variables that are declared in one statement. They are flattened together or not at all. */
    private static final class Declaration {
        private final FlatShape shape;
        private final Tree function;
        private final List<Element> variables = new ArrayList<>();
        private final List<TreePath> values = new ArrayList<>();
        private boolean captured;

        Declaration(FlatShape shape, Tree function) {
            this.shape = shape;
            this.function = function;
        }
    }

    private FlatVariables(FlatteningContext context) {
        this.context = context;
        unit = context.unit();
    }

    static void choose(FlatteningContext context, TreePath member) {
        FlatVariables locals = new FlatVariables(context);
        locals.scan(member, null);
        // In `Variant one = ..., many[] = ...` the first cannot be rewritten alone.
        locals.byType.keySet().removeAll(locals.arrayElementTypes);
        List<Declaration> waiting = new ArrayList<>(locals.byType.values());
        waiting.removeIf(declaration -> declaration.captured);
        boolean progress = true;
        while (progress) {
            progress = false;
            for (Declaration declaration : List.copyOf(waiting)) {
                if (declaration.values.stream().anyMatch(context.forms()::isFlat)) {
                    declaration.variables.forEach(variable -> context.forms().flatten(variable, declaration.shape));
                    waiting.remove(declaration);
                    progress = true;
                }
            }
        }
    }

    @Override
    public Void visitMethod(MethodTree tree, Void unused) {
        ExecutableElement method = (ExecutableElement) unit.element(getCurrentPath());
        if (context.twins().hasBodyInTwin(method)) {
            method.getParameters().forEach(parameter -> TwinRules.shapeOf(parameter)
                    .ifPresent(shape -> context.forms().flatten(parameter, shape)));
        }
        return super.visitMethod(tree, unused);
    }

    @Override
    public Void visitVariable(VariableTree tree, Void unused) {
        TreePath path = getCurrentPath();
        Tree parent = path.getParentPath().getLeaf();
        boolean isParameter = parent instanceof MethodTree method && method.getReturnType() != null
                && !context.forms().isFlattened(unit.element(path));
        if ((TemporaryPlacement.isListed(path) || parent instanceof ForLoopTree || isParameter)
                && !tree.getName().isEmpty()) {
            Element variable = unit.element(path);
            context.forms().shapeOf(variable.asType(), path).ifPresent(shape -> {
                Declaration declaration =
                        byType.computeIfAbsent(tree.getType(), type -> new Declaration(shape, functionOf(path)));
                declaration.variables.add(variable);
                candidates.put(variable, declaration);
                if (tree.getInitializer() != null) {
                    declaration.values.add(LoweredFile.child(path, tree.getInitializer()));
                }
            });
            if (tree.getType() instanceof ArrayTypeTree array) {
                arrayElementTypes.add(elementType(array));
            }
        }
        return super.visitVariable(tree, unused);
    }

    @Override
    public Void visitAssignment(AssignmentTree tree, Void unused) {
        TreePath path = getCurrentPath();
        Declaration declaration =
                candidates.get(unit.element(LoweredFile.bare(LoweredFile.child(path, tree.getVariable()))));
        if (declaration != null) {
            declaration.values.add(LoweredFile.child(path, tree.getExpression()));
        }
        return super.visitAssignment(tree, unused);
    }

    @Override
    public Void visitIdentifier(IdentifierTree tree, Void unused) {
        Declaration declaration = candidates.get(unit.element(getCurrentPath()));
        if (declaration != null && declaration.function != functionOf(getCurrentPath())) {
            declaration.captured = true;
        }
        return null;
    }

    private static Tree elementType(Tree type) {
        return type instanceof ArrayTypeTree array ? elementType(array.getType()) : type;
    }

    private static Tree functionOf(TreePath place) {
        TreePath path = place;
        while (!(path.getLeaf() instanceof LambdaExpressionTree || path.getLeaf() instanceof ClassTree)) {
            path = path.getParentPath();
        }
        return path.getLeaf();
    }
}
