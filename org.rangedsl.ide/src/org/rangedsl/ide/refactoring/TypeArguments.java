package org.rangedsl.ide.refactoring;

import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.meaning.Callees;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.SourceTypes;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/** Writes out the type arguments that a call or a creation has had inferred, so that it can leave its context. */
record TypeArguments(Semantics semantics, SourceTypes types) {
    /** Empty if there are none, or some cannot be found. */
    Optional<Edit> writtenOut(XExpression value) {
        Lexemes tokens = semantics.tree().lexemes();
        if (value instanceof ObjectCreation creation && !creation.getType().getSegments().isEmpty()
                && Iterables.getLast(creation.getType().getSegments()).isDiamond() && creation.getBody() == null) {
            int closing = Nodes.region(creation.getType()).end() - 1;
            return semantics.typeOf(value).filter(type -> type.getKind() == TypeKind.DECLARED).map(type ->
                    new Edit(Region.at(closing), listOf(((DeclaredType) type).getTypeArguments(), value)));
        } else if (value instanceof MethodCall call && call.getTypeArguments().isEmpty()) {
            int name = tokens.get(tokens.indexAt(Nodes.region(call.getArguments()).start()) - 1).start();
            return Callees.of(call, semantics).flatMap(method -> inferred(method, call).map(arguments ->
                    new Edit(Region.at(name), qualifierOf(method, call) + "<" + listOf(arguments, value) + ">")));
        }
        return Optional.empty();
    }

    /** Java takes type arguments only after a dot. */
    private String qualifierOf(ExecutableElement method, MethodCall call) {
        return call.getReceiver() != null ? "" : !method.getModifiers().contains(Modifier.STATIC) ? "this."
                : types.of(semantics.types().mirrors().erasure(method.getEnclosingElement().asType()), call) + ".";
    }

    private Optional<List<TypeMirror>> inferred(ExecutableElement method, MethodCall call) {
        Map<Element, TypeMirror> found = new HashMap<>();
        semantics.typeOf(call).ifPresent(result -> match(List.of(method.getReturnType()), List.of(result), found));
        Callees.instantiatedType(call, semantics).ifPresent(type ->
                match(((ExecutableType) method.asType()).getParameterTypes(), type.getParameterTypes(), found));
        return method.getTypeParameters().isEmpty() || !found.keySet().containsAll(method.getTypeParameters())
                ? Optional.empty() : Optional.of(method.getTypeParameters().stream().map(found::get).toList());
    }

    private static void match(List<? extends TypeMirror> declared, List<? extends TypeMirror> actual,
            Map<Element, TypeMirror> found) {
        for (int at = 0; at < Math.min(declared.size(), actual.size()); at++) {
            if (declared.get(at).getKind() == TypeKind.TYPEVAR) {
                found.putIfAbsent(((TypeVariable) declared.get(at)).asElement(), actual.get(at));
            } else {
                match(partsOf(declared.get(at)), partsOf(actual.get(at)), found);
            }
        }
    }

    private static List<? extends TypeMirror> partsOf(TypeMirror type) {
        return switch (type.getKind()) {
            case DECLARED -> ((DeclaredType) type).getTypeArguments();
            case ARRAY -> List.of(((ArrayType) type).getComponentType());
            case WILDCARD -> Stream.of(((WildcardType) type).getExtendsBound(), ((WildcardType) type).getSuperBound())
                    .filter(Objects::nonNull).toList();
            default -> List.of();
        };
    }

    private String listOf(List<? extends TypeMirror> arguments, EObject at) {
        return arguments.stream().map(type -> types.of(type, at)).collect(Collectors.joining(", "));
    }
}
