package org.rangedsl.flattening;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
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
import org.rangedsl.compiler.Region;
import org.rangedsl.spans.SpanClass;

/**
 * Redirects a call to the method's twin, where Java is sure to choose and type it as it did the method.
 *
 * <pre>
 * last(...)
 * Lists.&lt;String&gt;last$flat0a(...)
 * </pre>
 */
record TwinCalls(Context context) {

    /** The edit that renames the method, if the twin can be called. */
    Optional<Code.Edit> redirect(Call call) {
        if (!(call.path().getLeaf() instanceof MethodInvocationTree tree) || !context.twins().hasTwin(call.method())
                || call.receiver().filter(receiver -> isSuper(receiver.getLeaf())).isPresent()) {
            return Optional.empty();
        }
        int end = context.unit().end(tree.getMethodSelect());
        Region name = new Region(end - call.name().length(), end);
        if (!name.in(context.unit().text()).equals(call.name()) || hasRival(call, tree)) {
            return Optional.empty();
        }
        Optional<String> typeArguments = tree.getTypeArguments().isEmpty() && losesElementType(call)
                ? inferredArguments(call, tree)
                : Optional.of("");
        return typeArguments.flatMap(arguments -> qualifier(call, tree, arguments)
                .map(qualifier -> new Code.Edit(name, Code.of(qualifier, arguments, Twins.name(call.method())))));
    }

    private static boolean isSuper(Tree receiver) {
        return receiver instanceof IdentifierTree name && name.getName().contentEquals("super")
                || receiver instanceof MemberSelectTree select && select.getIdentifier().contentEquals("super");
    }

    /** The parts of a span of references do not say what its element type is. */
    private static boolean losesElementType(Call call) {
        return call.method().getParameters().stream().anyMatch(parameter -> Twins.shapeOf(parameter).isPresent()
                && SpanClass.of(parameter.asType()).filter(SpanClass::isGeneric).isPresent());
    }

    private boolean hasRival(Call call, MethodInvocationTree tree) {
        if (!losesElementType(call)) {
            return false;
        }
        TypeMirror searched = tree.getMethodSelect() instanceof MemberSelectTree select
                ? context.unit().type(Unit.child(call.path(), select.getExpression()))
                : inheritor(call).map(Element::asType).orElse(call.owner());
        return searched.getKind() != TypeKind.DECLARED
                || context.twins().hasRival(call.method(), (TypeElement) ((DeclaredType) searched).asElement());
    }

    /** The innermost class around a call that has the method as a member. */
    private Optional<TypeElement> inheritor(Call call) {
        return context.typeText().enclosingClasses(call.path()).stream()
                .filter(type -> type.equals(call.method().getEnclosingElement())
                        || context.unit().elements().getAllMembers(type).contains(call.method()))
                .findFirst();
    }

    private Optional<String> qualifier(Call call, MethodInvocationTree tree, String typeArguments) {
        Optional<TypeElement> inheritor = inheritor(call);
        if (tree.getMethodSelect() instanceof MemberSelectTree || inheritor.isPresent() && typeArguments.isEmpty()) {
            return Optional.of("");
        }
        TypeText typeText = context.typeText();
        if (!call.isStatic() && inheritor.equals(typeText.enclosingClasses(call.path()).stream().findFirst())) {
            return Optional.of("this.");
        }
        // A static import does not cover the twin.
        return inheritor.or(() -> Optional.of((TypeElement) call.method().getEnclosingElement())
                        .filter(owner -> call.isStatic()))
                .filter(type -> typeText.canName(type, call.path()))
                .map(type -> typeText.name(type) + (call.isStatic() ? "." : ".this."));
    }

    private Optional<String> inferredArguments(Call call, MethodInvocationTree tree) {
        TreePath select = Unit.child(call.path(), tree.getMethodSelect());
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
                    || !context.typeText().canWrite(argument, call.path())) {
                return Optional.empty();
            }
            arguments.add(argument);
        }
        return Optional.of(context.typeText().arguments(arguments));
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
