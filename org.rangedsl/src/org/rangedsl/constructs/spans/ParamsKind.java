package org.rangedsl.constructs.spans;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/** The types that a {@code params} parameter may have, in the order in which overload resolution prefers them. */
public enum ParamsKind {
    READ_ONLY_SPAN, SPAN, ARRAY, LIST, COLLECTION, ITERABLE;

    /** The kind of a method's last parameter, if that is {@code params} or {@code T...}. */
    public static Optional<ParamsKind> of(MemberMethod method) {
        if (method.element().isVarArgs()) {
            return Optional.of(ARRAY);
        }
        return isMarked(method) ? of(method.parameters().get(method.parameters().size() - 1)) : Optional.empty();
    }

    public static Optional<ParamsKind> of(TypeMirror type) {
        String name = JavaTypes.nameOf(type);
        if (name.startsWith(RuntimeTypes.PACKAGE + ".") && name.endsWith("Span")) {
            return Optional.of(name.startsWith(RuntimeTypes.PACKAGE + ".ReadOnly") ? READ_ONLY_SPAN : SPAN);
        }
        return Optional.ofNullable(switch (name) {
            case "java.util.List" -> LIST;
            case "java.util.Collection" -> COLLECTION;
            case "java.lang.Iterable" -> ITERABLE;
            default -> type.getKind() == TypeKind.ARRAY ? ARRAY : null;
        });
    }

    public static boolean isMarked(MemberMethod method) {
        List<? extends VariableElement> parameters = method.element().getParameters();
        return !parameters.isEmpty() && parameters.get(parameters.size() - 1).getAnnotationMirrors().stream()
                .anyMatch(annotation -> JavaTypes.is(annotation.getAnnotationType(), RuntimeTypes.PARAMS));
    }

    public boolean isSpan() {
        return this == READ_ONLY_SPAN || this == SPAN;
    }

    /** The type of one element of a collection of this kind. */
    public TypeMirror elementOf(TypeMirror collection, Semantics semantics) {
        if (this == ARRAY) {
            return ((ArrayType) collection).getComponentType();
        }
        return isSpan() ? SpanClass.elementOf(collection, semantics.types())
                : semantics.types().elementArgumentOf((DeclaredType) collection);
    }
}
