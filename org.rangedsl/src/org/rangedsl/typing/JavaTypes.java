package org.rangedsl.typing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.rangedsl.javac.Symbols;

/** Java's relations between types, beyond those of {@link Types}. */
public final class JavaTypes {
    private final Symbols symbols;

    public JavaTypes(Symbols symbols) {
        this.symbols = symbols;
    }

    public Types mirrors() {
        return symbols.types();
    }

    public Symbols symbols() {
        return symbols;
    }

    /** The raw type of a class of the JDK or of the runtime. */
    public DeclaredType named(String name) {
        TypeElement element = symbols.find(name).orElseThrow(() ->
                new IllegalStateException(name + " is not on the class path; add the RangeDSL runtime library"));
        return (DeclaredType) mirrors().erasure(element.asType());
    }

    public PrimitiveType primitive(TypeKind kind) {
        return mirrors().getPrimitiveType(kind);
    }

    /** The canonical name of a class type, without arguments; empty for any other type. */
    public static String nameOf(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED
                ? ((TypeElement) ((DeclaredType) type).asElement()).getQualifiedName().toString() : "";
    }

    /** The text of a type or a method without javac's numbers for captures, which differ from use to use. */
    public static String withoutCaptures(String text) {
        return text.replaceAll("capture#\\d+ of ", "");
    }

    /** Whether a type is the named class, or a type variable that it bounds. */
    public static boolean is(TypeMirror type, String name) {
        return name.equals(nameOf(upperBound(type)));
    }

    /** The type itself, or the first bound of a type variable that is no variable. */
    public static TypeMirror upperBound(TypeMirror type) {
        return type.getKind() == TypeKind.TYPEVAR ? upperBound(((TypeVariable) type).getUpperBound()) : type;
    }

    /** The named class among a type and its supertypes, with its type arguments. */
    public Optional<DeclaredType> asSuper(TypeMirror type, String name) {
        return supertypes(type).stream().filter(candidate -> name.equals(nameOf(candidate))).findFirst();
    }

    /** The classes and interfaces that a value of a type is an instance of, each before its own supertypes. */
    public List<DeclaredType> supertypes(TypeMirror type) {
        return symbols.supertypes(type, key -> {
            List<DeclaredType> found = new ArrayList<>();
            collectSupertypes(type, found, new HashSet<>());
            return List.copyOf(found);
        });
    }

    private void collectSupertypes(TypeMirror type, List<DeclaredType> found, Set<Element> seen) {
        TypeMirror bound = upperBound(type);
        if (bound.getKind() == TypeKind.INTERSECTION) {
            ((IntersectionType) bound).getBounds().forEach(part -> collectSupertypes(part, found, seen));
        } else if (bound.getKind() == TypeKind.UNION) {
            collectSupertypes(((DeclaredType) bound).asElement().asType(), found, seen);
        } else if (bound.getKind() == TypeKind.DECLARED && seen.add(((DeclaredType) bound).asElement())) {
            TypeMirror captured = mirrors().capture(bound);
            found.add((DeclaredType) captured);
            mirrors().directSupertypes(captured).forEach(parent -> collectSupertypes(parent, found, seen));
        }
    }

    public boolean isSubclass(TypeMirror type, Element parent) {
        return mirrors().isSubtype(mirrors().erasure(type), mirrors().erasure(parent.asType()));
    }

    /** Whether a supertype is missing, so that a type may have members and supertypes that cannot be seen. */
    public boolean lacksSupertype(TypeMirror type) {
        return supertypes(type).stream().map(parent -> (TypeElement) parent.asElement())
                .flatMap(parent -> Stream.concat(Stream.of(parent.getSuperclass()), parent.getInterfaces().stream()))
                .anyMatch(parent -> parent.getKind() == TypeKind.ERROR);
    }

    /** The only type argument of a collection; for a wildcard or a raw type, its upper bound. */
    public TypeMirror elementArgumentOf(DeclaredType collection) {
        TypeMirror argument = collection.getTypeArguments().isEmpty() ? null : collection.getTypeArguments().get(0);
        TypeMirror bound = argument != null && argument.getKind() == TypeKind.WILDCARD
                ? ((WildcardType) argument).getExtendsBound() : argument;
        return bound == null ? named("java.lang.Object") : bound;
    }

    public boolean isBox(TypeMirror type) {
        return !type.getKind().isPrimitive() && unboxed(type).isPresent();
    }

    /** The primitive type that a type is or unboxes to. */
    public Optional<PrimitiveType> unboxed(TypeMirror type) {
        if (type.getKind().isPrimitive()) {
            return Optional.of((PrimitiveType) type);
        }
        TypeKind kind = switch (nameOf(upperBound(type))) {
            case "java.lang.Boolean" -> TypeKind.BOOLEAN;
            case "java.lang.Byte" -> TypeKind.BYTE;
            case "java.lang.Short" -> TypeKind.SHORT;
            case "java.lang.Character" -> TypeKind.CHAR;
            case "java.lang.Integer" -> TypeKind.INT;
            case "java.lang.Long" -> TypeKind.LONG;
            case "java.lang.Float" -> TypeKind.FLOAT;
            case "java.lang.Double" -> TypeKind.DOUBLE;
            default -> null;
        };
        return Optional.ofNullable(kind).map(this::primitive);
    }

    /** The box of a primitive type; any other type as it is. */
    public TypeMirror boxed(TypeMirror type) {
        return type.getKind().isPrimitive() ? mirrors().boxedClass((PrimitiveType) type).asType() : type;
    }

    /** Whether a value of the type could index an array. */
    public boolean promotesToInt(TypeMirror type) {
        return unboxed(type).filter(value -> mirrors().isSubtype(value, primitive(TypeKind.INT))).isPresent();
    }

    /** Whether an argument converts to a parameter without boxing or unboxing. */
    public boolean convertsStrictly(TypeMirror source, TypeMirror target) {
        if (source.getKind() == TypeKind.VOID || source.getKind().isPrimitive() != target.getKind().isPrimitive()) {
            return false;
        }
        return target.getKind().isPrimitive() ? mirrors().isSubtype(source, target)
                : mirrors().isAssignable(source, target);
    }

    /** Whether an argument converts to a parameter by Java's rules. */
    public boolean converts(TypeMirror source, TypeMirror target) {
        return target.getKind().isPrimitive()
                ? unboxed(source).filter(value -> convertsStrictly(value, target)).isPresent()
                : convertsStrictly(boxed(source), target);
    }

    /** Whether a type mentions one of some type variables. */
    public static boolean mentions(TypeMirror type, Collection<? extends Element> variables) {
        return !variables.isEmpty() && anyPart(type, part -> part.getKind() == TypeKind.TYPEVAR
                && variables.contains(((TypeVariable) part).asElement()));
    }

    public static boolean mentions(List<? extends TypeMirror> types, Collection<? extends Element> variables) {
        return types.stream().anyMatch(type -> mentions(type, variables));
    }

    /** The type itself, or what an array of any depth holds. */
    public static TypeMirror innermostElement(TypeMirror type) {
        return type.getKind() == TypeKind.ARRAY ? innermostElement(((ArrayType) type).getComponentType()) : type;
    }

    /** Whether an array of a type can be created, and its class named, without a warning. */
    public static boolean isReifiable(TypeMirror type) {
        return !anyPart(type, part -> part.getKind() == TypeKind.TYPEVAR || part.getKind() == TypeKind.WILDCARD
                || part.getKind() == TypeKind.DECLARED && (!((DeclaredType) part).getTypeArguments().isEmpty()
                        || !isReifiable(((DeclaredType) part).getEnclosingType())));
    }

    /** Whether a type, or a type argument or component at any depth, passes a test. */
    public static boolean anyPart(TypeMirror type, Predicate<TypeMirror> test) {
        if (type == null) {
            return false;
        }
        return test.test(type) || switch (type.getKind()) {
            case ARRAY -> anyPart(((ArrayType) type).getComponentType(), test);
            case DECLARED -> anyPart(((DeclaredType) type).getTypeArguments(), test);
            case WILDCARD -> anyPart(((WildcardType) type).getExtendsBound(), test)
                    || anyPart(((WildcardType) type).getSuperBound(), test);
            default -> false;
        };
    }

    private static boolean anyPart(List<? extends TypeMirror> types, Predicate<TypeMirror> test) {
        for (TypeMirror type : types) {
            if (anyPart(type, test)) {
                return true;
            }
        }
        return false;
    }

    /** Whether javac has worked the type out whole. */
    public static boolean isKnown(TypeMirror type) {
        return type != null && !anyPart(type, part -> switch (part.getKind()) {
            case ERROR, NONE, OTHER, PACKAGE, MODULE, EXECUTABLE -> true;
            default -> false;
        });
    }
}
