package org.rangedsl.flattening;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.Region;

/**
 * Redirects a call to the method's twin, where Java is sure to choose and type it as it did the method.
 *
 * <pre>
 * last(...)
 * Lists.&lt;String&gt;last$flat0a(...)
 * </pre>
 */
record TwinCalls(FlatteningContext context) {
    /** The edit that renames the method, if the twin can be called. */
    Optional<CodeEdit> redirect(TreeCall call) {
        if (!(call.path().getLeaf() instanceof MethodInvocationTree tree)
                || !context.twins().hasBodyInTwin(call.method())) {
            return Optional.empty();
        }
        int end = context.unit().end(tree.getMethodSelect());
        Region name = new Region(end - call.name().length(), end);
        if (!name.in(context.unit().text()).equals(call.name()) || hasRival(call, tree)) {
            return Optional.empty();
        }
        Optional<String> typeArguments = tree.getTypeArguments().isEmpty() && TwinRules.losesElementType(call.method())
                ? inferredArguments(call, tree)
                : Optional.of("");
        Optional<CodeEdit> edit = typeArguments.flatMap(arguments -> qualifier(call, tree, arguments)
                .map(qualifier ->
                        new CodeEdit(name, Code.concat(qualifier, arguments, TwinRules.name(call.method())))));
        edit.ifPresent(any -> context.calledTwins().add(call.method()));
        return edit;
    }

    private boolean hasRival(TreeCall call, MethodInvocationTree tree) {
        if (!(tree.getMethodSelect() instanceof MemberSelectTree select)) {
            return context.names().enclosingClasses(call.path()).stream()
                    .anyMatch(type -> context.twins().hasRival(call.method(), type));
        }
        TypeMirror searched = context.unit().type(LoweredFile.child(call.path(), select.getExpression()));
        return context.unit().javaTypes().supertypes(searched).stream()
                .anyMatch(type -> context.twins().hasRival(call.method(), (TypeElement) type.asElement()));
    }

    /** The innermost class around a call that has the method as a member. */
    private Optional<TypeElement> inheritor(TreeCall call) {
        return context.names().enclosingClasses(call.path()).stream()
                .filter(type -> type.equals(call.method().getEnclosingElement())
                        || context.unit().elements().getAllMembers(type).contains(call.method()))
                .findFirst();
    }

    private Optional<String> qualifier(TreeCall call, MethodInvocationTree tree, String typeArguments) {
        if (tree.getMethodSelect() instanceof MemberSelectTree) {
            return Optional.of("");
        }
        Optional<TypeElement> inheritor = inheritor(call);
        if (inheritor.isPresent() && typeArguments.isEmpty()) {
            return Optional.of("");
        }
        FlatNames names = context.names();
        if (!call.isStatic() && inheritor.equals(names.enclosingClasses(call.path()).stream().findFirst())) {
            return Optional.of("this.");
        }
        // A static import does not cover the twin.
        TypeElement owner = inheritor.orElse((TypeElement) call.method().getEnclosingElement());
        TypeMirror raw = context.unit().types().erasure(owner.asType());
        return Optional.of(raw).filter(type -> names.canWrite(type, call.path())).map(type -> call.isStatic()
                ? names.qualifier(owner, call.path()) + "." : names.type(type, call.path()) + ".this.");
    }

    private Optional<String> inferredArguments(TreeCall call, MethodInvocationTree tree) {
        TreePath select = LoweredFile.child(call.path(), tree.getMethodSelect());
        if (!(context.unit().type(select) instanceof ExecutableType actual)) {
            return Optional.empty();
        }
        Map<Element, TypeMirror> inferred = new HashMap<>();
        for (int index = 0; index < actual.getParameterTypes().size(); index++) {
            match(call.parameterType(index), actual.getParameterTypes().get(index), inferred);
        }
        match(call.method().getReturnType(), actual.getReturnType(), inferred);
        List<TypeMirror> arguments = new ArrayList<>();
        for (Element variable : call.method().getTypeParameters()) {
            TypeMirror argument = inferred.get(variable);
            if (argument == null || argument.getKind() == TypeKind.WILDCARD
                    || !context.names().canWrite(argument, call.path())) {
                return Optional.empty();
            }
            arguments.add(argument);
        }
        return Optional.of(context.names().typeArguments(arguments, call.path()));
    }

    private static void match(TypeMirror declared, TypeMirror actual, Map<Element, TypeMirror> inferred) {
        if (declared == null || actual == null) {
            return;
        }
        if (declared.getKind() == TypeKind.TYPEVAR) {
            inferred.putIfAbsent(((TypeVariable) declared).asElement(), actual);
        } else if (declared instanceof ArrayType array && actual instanceof ArrayType other) {
            match(array.getComponentType(), other.getComponentType(), inferred);
        } else if (declared instanceof WildcardType wildcard && actual instanceof WildcardType other) {
            match(wildcard.getExtendsBound(), other.getExtendsBound(), inferred);
            match(wildcard.getSuperBound(), other.getSuperBound(), inferred);
        } else if (declared instanceof DeclaredType type && actual instanceof DeclaredType other
                && type.getTypeArguments().size() == other.getTypeArguments().size()) {
            for (int index = 0; index < type.getTypeArguments().size(); index++) {
                match(type.getTypeArguments().get(index), other.getTypeArguments().get(index), inferred);
            }
        }
    }
}
