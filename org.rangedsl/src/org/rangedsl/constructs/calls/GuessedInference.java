package org.rangedsl.constructs.calls;

import static org.rangedsl.code.Invariant.require;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.MemberMethod;

/**
 * Foresees the result of a generic call where its arguments leave no choice. This is no inference by Java's rules, only
 * a guess, which javac must confirm.
 */
final class GuessedInference {
    private final MemberMethod method;
    private final JavaTypes types;
    /** Empty for a variable that the arguments disagree about. */
    private final Map<Element, Optional<TypeMirror>> chosen = new HashMap<>();

    GuessedInference(MemberMethod method, JavaTypes types) {
        this.method = method;
        this.types = types;
    }

    void pass(TypeMirror argument, TypeMirror parameter) {
        if (!JavaTypes.mentions(parameter, method.inferred())) {
            return;
        }
        switch (parameter.getKind()) {
            case TYPEVAR -> chosen.merge(((TypeVariable) parameter).asElement(), Optional.of(types.boxed(argument)),
                    (one, other) ->
                            one.filter(type -> types.mirrors().isSameType(type, require(other, "an inferred type"))));
            case ARRAY -> {
                if (argument.getKind() == TypeKind.ARRAY) {
                    pass(((ArrayType) argument).getComponentType(), ((ArrayType) parameter).getComponentType());
                }
            }
            case WILDCARD -> Optional.ofNullable(((WildcardType) parameter).getExtendsBound())
                    .ifPresent(bound -> pass(argument, bound));
            case DECLARED -> types.asSuper(argument, JavaTypes.nameOf(parameter)).ifPresent(given ->
                    passAll(given.getTypeArguments(), ((DeclaredType) parameter).getTypeArguments()));
            default -> { }
        }
    }

    private void passAll(List<? extends TypeMirror> arguments, List<? extends TypeMirror> parameters) {
        for (int at = 0; at < arguments.size() && arguments.size() == parameters.size(); at++) {
            pass(arguments.get(at), parameters.get(at));
        }
    }

    /** Empty if it has a type variable that the arguments so far do not settle. */
    Optional<TypeMirror> result() {
        return filledIn(method.result());
    }

    private Optional<TypeMirror> filledIn(TypeMirror type) {
        if (!JavaTypes.mentions(type, method.inferred())) {
            return Optional.of(type);
        }
        return switch (type.getKind()) {
            case TYPEVAR -> chosen.getOrDefault(((TypeVariable) type).asElement(), Optional.empty())
                    .filter(argument -> argument.getKind() != TypeKind.NULL && argument.getKind() != TypeKind.VOID);
            case ARRAY -> filledIn(((ArrayType) type).getComponentType()).map(types.mirrors()::getArrayType);
            case DECLARED -> filledIn((DeclaredType) type);
            default -> Optional.empty();
        };
    }

    private Optional<TypeMirror> filledIn(DeclaredType type) {
        TypeMirror[] arguments = type.getTypeArguments().stream().flatMap(argument -> filledIn(argument).stream())
                .toArray(TypeMirror[]::new);
        return arguments.length < type.getTypeArguments().size() || type.getEnclosingType().getKind() != TypeKind.NONE
                ? Optional.empty()
                : Optional.of(types.mirrors().getDeclaredType((TypeElement) type.asElement(), arguments));
    }
}
