package org.rangedsl.flattening;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Decides whether a type can be written at a place, and writes it. */
record TypeText(Unit unit, Names names) {

    /** The classes around a place, innermost first. */
    List<TypeElement> enclosingClasses(TreePath place) {
        List<TypeElement> classes = new ArrayList<>();
        for (TreePath path = place; path != null; path = path.getParentPath()) {
            if (path.getLeaf() instanceof ClassTree) {
                classes.add((TypeElement) unit.element(path));
            }
        }
        return classes;
    }

    boolean canWrite(TypeMirror type, TreePath place) {
        return switch (type.getKind()) {
            case ARRAY -> canWrite(((ArrayType) type).getComponentType(), place);
            case WILDCARD -> bound((WildcardType) type).map(bound -> canWrite(bound, place)).orElse(true);
            case TYPEVAR -> isVisible(((TypeVariable) type).asElement(), place);
            case DECLARED -> {
                DeclaredType declared = (DeclaredType) type;
                yield canName((TypeElement) declared.asElement(), place)
                        && (!hasGenericOwner(declared) || canWrite(declared.getEnclosingType(), place))
                        && declared.getTypeArguments().stream().allMatch(argument -> canWrite(argument, place));
            }
            default -> type.getKind().isPrimitive();
        };
    }

    boolean canName(TypeElement type, TreePath place) {
        return switch (type.getNestingKind()) {
            case ANONYMOUS -> false;
            case LOCAL -> isInScope(type, place);
            case MEMBER -> isAccessible(type, place) && canName((TypeElement) type.getEnclosingElement(), place);
            case TOP_LEVEL -> isAccessible(type, place);
        };
    }

    /** Writes a type that {@link #canWrite} allows. */
    String of(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> of(((ArrayType) type).getComponentType()) + "[]";
            case TYPEVAR -> ((TypeVariable) type).asElement().getSimpleName().toString();
            case WILDCARD -> {
                WildcardType wildcard = (WildcardType) type;
                String relation = wildcard.getSuperBound() == null ? " extends " : " super ";
                yield "?" + bound(wildcard).map(bound -> relation + of(bound)).orElse("");
            }
            case DECLARED -> {
                DeclaredType declared = (DeclaredType) type;
                String name = hasGenericOwner(declared)
                        ? of(declared.getEnclosingType()) + "." + declared.asElement().getSimpleName()
                        : name((TypeElement) declared.asElement());
                yield name + arguments(declared.getTypeArguments());
            }
            default -> unit.types().getPrimitiveType(type.getKind()).toString();
        };
    }

    /** Type arguments in angle brackets, or nothing if there are none. */
    String arguments(List<? extends TypeMirror> types) {
        return types.isEmpty() ? "" : types.stream().map(this::of).collect(Collectors.joining(", ", "<", ">"));
    }

    String name(TypeElement type) {
        return switch (type.getNestingKind()) {
            case TOP_LEVEL -> names.topLevel(type.getQualifiedName().toString());
            case MEMBER -> name((TypeElement) type.getEnclosingElement()) + "." + type.getSimpleName();
            case LOCAL, ANONYMOUS -> type.getSimpleName().toString();
        };
    }

    private static boolean hasGenericOwner(DeclaredType type) {
        return type.getEnclosingType().getKind() == TypeKind.DECLARED
                && type.asElement().getEnclosingElement() instanceof TypeElement
                && type.getEnclosingType() instanceof DeclaredType owner
                && (!owner.getTypeArguments().isEmpty() || hasGenericOwner(owner));
    }

    private static Optional<TypeMirror> bound(WildcardType wildcard) {
        return Optional.ofNullable(wildcard.getSuperBound() == null
                ? wildcard.getExtendsBound()
                : wildcard.getSuperBound());
    }

    private boolean isInScope(TypeElement localClass, TreePath place) {
        TreePath declaration = unit.trees().getPath(localClass);
        for (TreePath path = place; declaration != null && path != null; path = path.getParentPath()) {
            if (path.getLeaf() == declaration.getParentPath().getLeaf()) {
                return true;
            }
        }
        return false;
    }

    private boolean isVisible(Element variable, TreePath place) {
        for (TreePath path = place; path != null; path = path.getParentPath()) {
            if (path.getLeaf() instanceof ClassTree || path.getLeaf() instanceof MethodTree) {
                for (Element declared : ((Parameterizable) unit.element(path)).getTypeParameters()) {
                    if (declared.getSimpleName().equals(variable.getSimpleName())) {
                        return declared.equals(variable);
                    }
                }
            }
        }
        return false;
    }

    private boolean isAccessible(TypeElement type, TreePath place) {
        if (type.getModifiers().contains(Modifier.PUBLIC)) {
            return true;
        }
        List<TypeElement> around = enclosingClasses(place);
        TypeElement topLevel = around.get(around.size() - 1);
        if (!type.getModifiers().contains(Modifier.PRIVATE)) {
            return unit.elements().getPackageOf(type).equals(unit.elements().getPackageOf(topLevel));
        }
        Element owner = type;
        while (owner != null && !owner.equals(topLevel)) {
            owner = owner.getEnclosingElement();
        }
        return owner != null;
    }
}
