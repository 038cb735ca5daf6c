package org.rangedsl.constructs.patterns.bind;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.matching.model.TestedType;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.WritableType;

/** Java's rules for narrowing a reference, and the type arguments that a narrowing is sure to have. */
public final class NarrowingRules {
    private final Semantics semantics;
    private final Types mirrors;
    private final ErasedTypeTable erased;
    private final EObject at;

    public NarrowingRules(Semantics semantics, EObject at) {
        this.semantics = semantics;
        this.mirrors = semantics.types().mirrors();
        this.erased = ErasedTypeTable.in(semantics);
        this.at = at;
    }

    /** Whether some object could have both types. In doubt it could. */
    boolean isPossible(TypeMirror source, TypeMirror target) {
        if (erased.areDisjoint(source, target) || !fitsSealed(source, target) || !fitsSealed(target, source)) {
            return false;
        }
        if (source.getKind() == TypeKind.ARRAY && target.getKind() == TypeKind.ARRAY) {
            return component(source).getKind().isPrimitive() || isPossible(component(source), component(target));
        }
        return !haveDistinctArguments(source, target);
    }

    /** Whether a test of the erasure proves the whole type. */
    public boolean isChecked(TypeMirror source, TypeMirror target) {
        if (isReifiable(target) || mirrors.isSubtype(source, target)) {
            return true;
        }
        if (target.getKind() == TypeKind.ARRAY) {
            return source.getKind() == TypeKind.ARRAY && isChecked(component(source), component(target));
        }
        return target.getKind() == TypeKind.DECLARED && mirrors.isSubtype(narrow(source, erased.of(target)), target);
    }

    /** The most that is known of a value of a type that has passed a test: {@code Some<A>} for an {@code Option<A>}. */
    public TypeMirror narrow(TypeMirror source, ErasedType tested) {
        TypeElement element = tested.element().orElse(null);
        if (element == null) {
            TypeMirror inner = component(tested.mirror());
            TypeMirror from = source.getKind() == TypeKind.ARRAY ? component(source) : erased.object().mirror();
            return inner.getKind().isPrimitive() ? tested.mirror()
                    : mirrors.getArrayType(narrow(from, erased.of(inner)));
        }
        if (element.getTypeParameters().isEmpty() && !hasGenericOuter(element)) {
            return tested.mirror();
        }
        Map<Element, TypeMirror> found = new HashMap<>();
        List<DeclaredType> known = semantics.types().supertypes(source);
        for (DeclaredType parent : semantics.types().supertypes(element.asType())) {
            known.stream().filter(same -> same.asElement().equals(parent.asElement()))
                    .forEach(same -> unifyArguments(parent, same, found));
        }
        return new WritableType(instantiate(element, found), at, semantics).isExact()
                ? new WritableType(instantiate(element, found), at, semantics).type() : instantiate(element, Map.of());
    }

    /** The permitted subtypes, at any depth, that the type arguments of a type rule out. */
    Set<TestedType> impossibleSubtypes(TypeMirror type) {
        Set<TestedType> impossible = new LinkedHashSet<>();
        if (semantics.types().supertypes(type).stream().anyMatch(parent -> !parent.getTypeArguments().isEmpty())) {
            Set<ErasedType> seen = new HashSet<>();
            Deque<ErasedType> pending = new ArrayDeque<>(erased.bounds(type));
            while (!pending.isEmpty()) {
                for (ErasedType subtype : pending.pop().permitted()) {
                    if (haveDistinctArguments(type, require(subtype.element(), "the class of a subtype").asType())) {
                        impossible.add(subtype);
                    } else if (seen.add(subtype)) {
                        pending.push(subtype);
                    }
                }
            }
        }
        return impossible;
    }

    static boolean isRaw(TypeMirror type) {
        if (type.getKind() == TypeKind.ARRAY) {
            return isRaw(component(type));
        }
        return type.getKind() == TypeKind.DECLARED && ((DeclaredType) type).getTypeArguments().isEmpty()
                && !((TypeElement) ((DeclaredType) type).asElement()).getTypeParameters().isEmpty();
    }

    public static boolean isReifiable(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> isReifiable(component(type));
            case DECLARED -> isReifiable(((DeclaredType) type).getEnclosingType())
                    && ((DeclaredType) type).getTypeArguments().stream().allMatch(NarrowingRules::isUnbounded);
            default -> type.getKind() == TypeKind.NONE || type.getKind().isPrimitive();
        };
    }

    private static boolean isUnbounded(TypeMirror argument) {
        return argument.getKind() == TypeKind.WILDCARD && ((WildcardType) argument).getSuperBound() == null
                && (((WildcardType) argument).getExtendsBound() == null
                || JavaTypes.nameOf(((WildcardType) argument).getExtendsBound()).equals(ErasedTypeTable.OBJECT));
    }

    private static TypeMirror component(TypeMirror array) {
        return ((ArrayType) array).getComponentType();
    }

    private static boolean hasGenericOuter(TypeElement element) {
        TypeMirror outer = ((DeclaredType) element.asType()).getEnclosingType();
        return element.getNestingKind() == NestingKind.MEMBER && outer.getKind() == TypeKind.DECLARED
                && (!((DeclaredType) outer).getTypeArguments().isEmpty()
                || hasGenericOuter((TypeElement) ((DeclaredType) outer).asElement()));
    }

    private DeclaredType instantiate(TypeElement element, Map<Element, TypeMirror> found) {
        TypeMirror[] arguments = element.getTypeParameters().stream().map(parameter ->
                found.containsKey(parameter) && fitsBounds(found.get(parameter), parameter.asType())
                        ? found.get(parameter) : mirrors.getWildcardType(null, null)).toArray(TypeMirror[]::new);
        return hasGenericOuter(element) ? mirrors.getDeclaredType(
                instantiate((TypeElement) element.getEnclosingElement(), found), element, arguments)
                : mirrors.getDeclaredType(element, arguments);
    }

    private boolean fitsBounds(TypeMirror argument, TypeMirror parameter) {
        return erased.bounds(parameter).stream().allMatch(bound -> erased.implies(argument, bound));
    }

    private void unifyArguments(DeclaredType open, DeclaredType known, Map<Element, TypeMirror> found) {
        for (int at = 0; at < Math.min(open.getTypeArguments().size(), known.getTypeArguments().size()); at++) {
            unify(open.getTypeArguments().get(at), known.getTypeArguments().get(at), found);
        }
    }

    private void unify(TypeMirror open, TypeMirror known, Map<Element, TypeMirror> found) {
        if (known.getKind() == TypeKind.WILDCARD || known.getKind().isPrimitive()) {
            return;
        }
        if (open.getKind() == TypeKind.TYPEVAR) {
            found.merge(((TypeVariable) open).asElement(), known, (old, next) -> WritableType.isCaptured(old) ? next
                    : old);
        } else if (open.getKind() == TypeKind.ARRAY && known.getKind() == TypeKind.ARRAY) {
            unify(component(open), component(known), found);
        } else if (open.getKind() == TypeKind.DECLARED && known.getKind() == TypeKind.DECLARED
                && ((DeclaredType) open).asElement().equals(((DeclaredType) known).asElement())) {
            unifyArguments((DeclaredType) open, (DeclaredType) known, found);
        }
    }

    /** A sealed type fits another only if one of its subtypes does. */
    private boolean fitsSealed(TypeMirror type, TypeMirror other) {
        return erased.bounds(type).stream().allMatch(bound -> erased.bounds(other).stream()
                .allMatch(wanted -> mayBe(bound, wanted, new HashSet<>())));
    }

    private static boolean mayBe(ErasedType type, ErasedType wanted, Set<ErasedType> tried) {
        if (type.isSubtypeOf(wanted) || wanted.isSubtypeOf(type)) {
            return true;
        }
        return !type.excludes(wanted) && (type.permitted().isEmpty()
                || type.permitted().stream().anyMatch(subtype -> tried.add(subtype) && mayBe(subtype, wanted, tried)));
    }

    private boolean haveDistinctArguments(TypeMirror first, TypeMirror second) {
        List<DeclaredType> generic = semantics.types().supertypes(first).stream()
                .filter(parent -> !parent.getTypeArguments().isEmpty()).toList();
        for (DeclaredType other : generic.isEmpty() ? generic : semantics.types().supertypes(second)) {
            for (DeclaredType one : generic) {
                for (int at = 0; one.asElement().equals(other.asElement()) && at < other.getTypeArguments().size();
                        at++) {
                    if (areDistinct(one.getTypeArguments().get(at), other.getTypeArguments().get(at))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean areDistinct(TypeMirror first, TypeMirror second) {
        if (first.getKind() == TypeKind.WILDCARD || second.getKind() == TypeKind.WILDCARD) {
            return false;
        }
        if (first.getKind() == TypeKind.TYPEVAR || second.getKind() == TypeKind.TYPEVAR) {
            return erased.areDisjoint(first, second);
        }
        boolean fixed = Stream.of(first, second)
                .noneMatch(type -> JavaTypes.anyPart(type, part -> part.getKind() == TypeKind.TYPEVAR));
        return fixed ? !mirrors.isSameType(first, second) : erased.of(first) != erased.of(second);
    }
}
