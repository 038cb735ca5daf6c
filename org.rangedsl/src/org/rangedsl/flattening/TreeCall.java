package org.rangedsl.flattening;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.constructs.spans.SpanClass;

/**
 * A method call or a {@code new}.
 *
 * @param receiver what stands before the dot, unless that is a type or nothing
 */
record TreeCall(TreePath path, ExecutableElement method, Optional<TreePath> receiver, List<TreePath> arguments) {

    static Optional<TreeCall> at(LoweredFile unit, TreePath path) {
        if (path.getLeaf() instanceof MethodInvocationTree call) {
            TreePath select = LoweredFile.child(path, call.getMethodSelect());
            Optional<TreePath> receiver = Optional.of(select.getLeaf())
                    .filter(MemberSelectTree.class::isInstance)
                    .map(tree -> LoweredFile.child(select, ((MemberSelectTree) tree).getExpression()))
                    .filter(qualifier -> !(unit.element(qualifier) instanceof TypeElement)
                            || qualifier.getLeaf().getKind() != Tree.Kind.IDENTIFIER
                                    && qualifier.getLeaf().getKind() != Tree.Kind.MEMBER_SELECT);
            return of(unit, path, select, receiver, call.getArguments());
        }
        return path.getLeaf() instanceof NewClassTree creation
                ? of(unit, path, path, Optional.empty(), creation.getArguments())
                : Optional.empty();
    }

    private static Optional<TreeCall> of(LoweredFile unit, TreePath path, TreePath named, Optional<TreePath> receiver,
            List<? extends ExpressionTree> arguments) {
        return unit.element(named) instanceof ExecutableElement method
                ? Optional.of(new TreeCall(path, method, receiver, LoweredFile.children(path, arguments)))
                : Optional.empty();
    }

    String name() {
        return method.getSimpleName().toString();
    }

    TypeMirror owner() {
        return method.getEnclosingElement().asType();
    }

    boolean isStatic() {
        return method.getModifiers().contains(Modifier.STATIC);
    }

    /** Whether this calls a static method, without evaluating a receiver, of a span class or of the variant. */
    boolean isFactory(String factory) {
        return isStatic() && receiver.isEmpty() && name().equals(factory) && isOfRuntimeValue();
    }

    /** Whether this calls an instance method of a span or a variant. */
    boolean isMember() {
        return !isStatic() && receiver.isPresent() && isOfRuntimeValue();
    }

    TypeMirror parameterType(int index) {
        return method.getParameters().get(Math.min(index, method.getParameters().size() - 1)).asType();
    }

    private boolean isOfRuntimeValue() {
        return SpanClass.of(owner()).isPresent() || SpanClass.isVariant(owner());
    }
}
