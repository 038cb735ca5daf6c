package org.rangedsl.flattening;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.typing.RuntimeTypes;

/**
 * Lets the receiver of a call keep a span that lies in the storage of an earlier {@code params} call.
 *
 * <pre>
 * static int relay(Adder adder, ReadOnlyIntSpan xs) { return adder.sum(xs); }
 * static int relay(Adder adder, ReadOnlyIntSpan xs) { return adder.sum(xs.retained()); }
 * </pre>
 */
record RetainedArguments(FlatteningContext context) {
    /** The code for each argument, or branch of one, that may lie in such storage. */
    Map<Tree, Code> arguments(TreeCall call) {
        Map<Tree, Code> replaced = new IdentityHashMap<>();
        if (!RuntimeTypes.declares(call.method()) && isGivenSpan(call.path())) {
            call.arguments().stream().filter(argument -> SpanClass.isConfined(context.unit().type(argument)))
                    .flatMap(TreeSearch::alternatives).filter(value -> !isNew(value))
                    .forEach(value -> replaced.put(value.getLeaf(), retained(value)));
        }
        return replaced;
    }

    /** Only a parameter can bring such storage into a method or lambda. */
    private boolean isGivenSpan(TreePath place) {
        for (TreePath path = place; !(path.getLeaf() instanceof ClassTree); path = path.getParentPath()) {
            if (path.getLeaf() instanceof MethodTree method) {
                return hasSpan(path, method.getParameters());
            } else if (path.getLeaf() instanceof LambdaExpressionTree lambda) {
                return hasSpan(path, lambda.getParameters());
            }
        }
        return false;
    }

    private boolean hasSpan(TreePath function, List<? extends VariableTree> parameters) {
        return LoweredFile.children(function, parameters).stream()
                .anyMatch(parameter -> SpanClass.isConfined(context.unit().element(parameter).asType()));
    }

    private boolean isNew(TreePath value) {
        return value.getLeaf().getKind() == Tree.Kind.NULL_LITERAL || TreeCall.at(context.unit(), value)
                .filter(call -> call.isStatic() && RuntimeTypes.declares(call.method()) && call.arguments().stream()
                        .filter(argument -> SpanClass.isConfined(context.unit().type(argument))).allMatch(this::isNew)
                        && !call.name().equals("cast") && !call.name().equals("as")).isPresent();
    }

    private Code retained(TreePath value) {
        Code code = context.rewriter().rewrite(value);
        TypeMirror type = context.unit().type(value);
        boolean isInferred = value.getLeaf() instanceof MethodInvocationTree call && call.getTypeArguments().isEmpty()
                && context.unit().element(value) instanceof ExecutableElement method
                && !method.getTypeParameters().isEmpty() && context.names().canWrite(type, value);
        if (isInferred) {
            return Code.concat(context.names().qualifier(RuntimeTypes.TYPED), ".<", context.names().type(type, value),
                    ">as(", code, ").retained()");
        }
        boolean isPrimary = value.getLeaf() instanceof IdentifierTree
                || value.getLeaf() instanceof MethodInvocationTree;
        return isPrimary ? Code.concat(code, ".retained()") : Code.concat("(", code, ").retained()");
    }
}
