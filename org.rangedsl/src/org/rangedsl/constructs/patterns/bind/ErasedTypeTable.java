package org.rangedsl.constructs.patterns.bind;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.matching.model.TestedType;
import org.rangedsl.typing.Binder;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/** The {@link ErasedType}s of one round, and what a static type tells the analysis about a value. */
public final class ErasedTypeTable {
    public static final String OBJECT = "java.lang.Object";
    static final String STRING = "java.lang.String";

    private static final Binder<EObject, ErasedTypeTable> BINDER = (root, semantics) ->
            new ErasedTypeTable(semantics.types());

    private final JavaTypes types;
    private final Map<Object, ErasedType> known = new HashMap<>();
    private final Map<ErasedType, ErasedType> arrays = new HashMap<>();

    private ErasedTypeTable(JavaTypes types) {
        this.types = types;
    }

    public static ErasedTypeTable in(Semantics semantics) {
        return semantics.bound(BINDER, semantics.tree().root());
    }

    /** A primitive type stands for its box. */
    public ErasedType of(TypeMirror type) {
        TypeMirror erased = types.mirrors().erasure(types.boxed(type));
        if (erased.getKind() != TypeKind.ARRAY) {
            return known.computeIfAbsent(((DeclaredType) erased).asElement(), key -> new ErasedType(this, erased));
        }
        TypeMirror component = ((ArrayType) erased).getComponentType();
        return component.getKind().isPrimitive()
                ? known.computeIfAbsent(component.getKind(), key -> new ErasedType(this, erased))
                : arrayOf(of(component));
    }

    ErasedType arrayOf(ErasedType component) {
        return arrays.computeIfAbsent(component,
                key -> new ErasedType(this, types.mirrors().getArrayType(component.mirror())));
    }

    ErasedType named(String name) {
        return of(types.named(name));
    }

    public ErasedType object() {
        return named(OBJECT);
    }

    List<ErasedType> supertypes(TypeMirror type) {
        return types.supertypes(type).stream().map(this::of).toList();
    }

    /** The erasures that a value of a type is an instance of: several for an intersection. */
    public List<ErasedType> bounds(TypeMirror type) {
        TypeMirror bound = JavaTypes.upperBound(type);
        if (bound.getKind() == TypeKind.INTERSECTION) {
            return ((IntersectionType) bound).getBounds().stream().flatMap(part -> bounds(part).stream()).toList();
        }
        return List.of(of(bound.getKind() == TypeKind.UNION ? ((DeclaredType) bound).asElement().asType() : bound));
    }

    boolean areDisjoint(TypeMirror first, TypeMirror second) {
        return bounds(first).stream().anyMatch(one -> bounds(second).stream().anyMatch(one::isDisjointFrom));
    }

    /** Whether every value of a type, unless it is null, passes a test. */
    public boolean implies(TypeMirror type, TestedType tested) {
        return bounds(type).stream().anyMatch(bound -> bound.isSubtypeOf(tested));
    }
}
