package org.rangedsl.typing;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.eclipse.emf.ecore.EObject;

/** Finds the closest supertype of a type that can be written at some place. */
public final class WritableType {
    private static final String OBJECT = "java.lang.Object";

    private final JavaTypes types;
    private final Types mirrors;
    private final CodeSite site;
    private final List<TypeMirror> open = new ArrayList<>();
    private final TypeMirror type;
    private boolean lossy;

    public WritableType(TypeMirror original, EObject at, Semantics semantics) {
        this(original, new SourceSite(at, semantics));
    }

    public WritableType(TypeMirror original, CodeSite site) {
        this.types = site.file().types();
        this.mirrors = types.mirrors();
        this.site = site;
        this.type = project(original);
    }

    public TypeMirror type() {
        return type;
    }

    /** Whether {@link #type} says as much as {@code var} would: only captured wildcards were given up. */
    public boolean isExact() {
        return !lossy;
    }

    /** Whether a type can be written just as it is. */
    public static boolean canWrite(TypeMirror type, CodeSite site) {
        return new WritableType(type, site).type() == type;
    }

    public static boolean isCaptured(TypeMirror type) {
        return type.getKind() == TypeKind.TYPEVAR
                && ((TypeVariable) type).asElement().getSimpleName().toString().startsWith("<");
    }

    private TypeMirror project(TypeMirror part) {
        return switch (part.getKind()) {
            case NULL -> types.named(OBJECT);
            case ARRAY -> {
                TypeMirror component = ((ArrayType) part).getComponentType();
                TypeMirror projected = project(component);
                yield projected == component ? part : mirrors.getArrayType(projected);
            }
            case TYPEVAR -> variable((TypeVariable) part);
            case DECLARED -> canName(((DeclaredType) part).asElement()) ? declared((DeclaredType) part)
                    : supertype(part);
            case INTERSECTION, UNION -> supertype(part);
            default -> part;
        };
    }

    private TypeMirror variable(TypeVariable variable) {
        if (!isCaptured(variable) && site.nameOf(variable.asElement()).isPresent()) {
            return variable;
        }
        lossy |= !isCaptured(variable);
        return guarded(variable, variable.getUpperBound());
    }

    /** The first supertype that has a name, an interface rather than {@code Object}. */
    private TypeMirror supertype(TypeMirror part) {
        lossy = true;
        return types.supertypes(part).stream()
                .filter(candidate -> canName(candidate.asElement()) && !JavaTypes.is(candidate, OBJECT)
                        && !JavaTypes.is(candidate, "java.io.Serializable"))
                .findFirst().map(candidate -> guarded(part, candidate)).orElse(types.named(OBJECT));
    }

    /** A bound may mention the type that it bounds. */
    private TypeMirror guarded(TypeMirror owner, TypeMirror bound) {
        if (open.stream().anyMatch(other -> other == owner) || open.size() > Byte.SIZE) {
            return types.named(OBJECT);
        }
        open.add(owner);
        TypeMirror projected = project(bound);
        open.remove(open.size() - 1);
        return projected;
    }

    private TypeMirror declared(DeclaredType declared) {
        List<? extends TypeMirror> arguments = declared.getTypeArguments();
        TypeMirror[] projected = arguments.stream().map(this::argument).toArray(TypeMirror[]::new);
        TypeMirror outer = declared.getEnclosingType();
        boolean member = ((TypeElement) declared.asElement()).getNestingKind() == NestingKind.MEMBER;
        TypeMirror projectedOuter = member && outer.getKind() == TypeKind.DECLARED ? declared((DeclaredType) outer)
                : outer;
        boolean same = projectedOuter == outer;
        for (int i = 0; i < projected.length; i++) {
            same &= projected[i] == arguments.get(i);
        }
        return same ? declared : mirrors.getDeclaredType(
                outer.getKind() == TypeKind.DECLARED ? (DeclaredType) projectedOuter : null,
                (TypeElement) declared.asElement(), projected);
    }

    private TypeMirror argument(TypeMirror argument) {
        TypeMirror upper = argument;
        TypeMirror lower = null;
        if (argument instanceof WildcardType wildcard && argument.getKind() == TypeKind.WILDCARD) {
            upper = wildcard.getExtendsBound();
            lower = wildcard.getSuperBound();
        } else if (isCaptured(argument) && ((TypeVariable) argument).getLowerBound().getKind() != TypeKind.NULL) {
            upper = null;
            lower = ((TypeVariable) argument).getLowerBound();
        }
        if (upper == null) {
            boolean keepsLower = lower != null && project(lower) == lower;
            return argument.getKind() == TypeKind.WILDCARD && (keepsLower || lower == null) ? argument
                    : mirrors.getWildcardType(null, keepsLower ? lower : null);
        }
        // javac and Eclipse's compiler cut an infinite common supertype off at different depths.
        if ((isCaptured(upper) ? JavaTypes.upperBound(upper) : upper).getKind() == TypeKind.INTERSECTION
                && open.stream().anyMatch(outer -> outer.getKind() == TypeKind.INTERSECTION)) {
            return mirrors.getWildcardType(null, null);
        }
        TypeMirror projected = project(upper);
        return projected == upper ? argument
                : mirrors.getWildcardType(JavaTypes.nameOf(projected).equals(OBJECT) ? null : projected, null);
    }

    private boolean canName(Element element) {
        return switch (((TypeElement) element).getNestingKind()) {
            case ANONYMOUS -> false;
            case LOCAL -> isInScope(element);
            case MEMBER -> isInScope(element)
                    || canName(element.getEnclosingElement()) && site.access().isAccessible(element);
            case TOP_LEVEL -> !element.getSimpleName().isEmpty() && site.access().isAccessible(element)
                    && (!((PackageElement) element.getEnclosingElement()).isUnnamed() || isInScope(element));
        };
    }

    private boolean isInScope(Element element) {
        return site.typeNamed(element.getSimpleName().toString()).filter(element::equals).isPresent();
    }
}
