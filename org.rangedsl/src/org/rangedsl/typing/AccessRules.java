package org.rangedsl.typing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Java's rules for what the code at one place may use.
 *
 * @param enclosingClasses the classes around the place, the innermost first; asked for only where they matter
 */
public record AccessRules(JavaTypes types, String packageName, Supplier<List<TypeElement>> enclosingClasses) {
    /** Whether code may name a class, or use a member through its own class. */
    public boolean isAccessible(Element element) {
        Element owner = element.getEnclosingElement();
        if (element instanceof TypeElement && owner instanceof TypeElement && !isAccessible(owner)) {
            return false;
        }
        return isAccessible(element, owner.asType(), false) || inheritingClass(element).isPresent();
    }

    /** The members of a name that a class declares or inherits, and that code may use; the nearest first. */
    public Stream<Element> members(TypeElement owner, String name) {
        return types.supertypes(owner.asType()).stream()
                .flatMap(type -> types.symbols().declared(type.asElement(), name).stream())
                .filter(member -> isMember(member, owner.asType(), false));
    }

    /** Whether a declaration is a member of a receiver's type, and accessible through it or through {@code super}. */
    boolean isMember(Element member, TypeMirror receiver, boolean throughSuper) {
        Set<Modifier> modifiers = member.getModifiers();
        Element owner = member.getEnclosingElement();
        boolean inherited = !modifiers.contains(Modifier.PRIVATE) && !(member.getKind() == ElementKind.METHOD
                && modifiers.contains(Modifier.STATIC) && owner.getKind().isInterface());
        boolean own = receiver.getKind() == TypeKind.DECLARED && ((DeclaredType) receiver).asElement().equals(owner);
        return (own || inherited) && isAccessible(member, receiver, throughSuper);
    }

    private boolean isAccessible(Element member, TypeMirror receiver, boolean throughSuper) {
        Set<Modifier> modifiers = member.getModifiers();
        if (modifiers.contains(Modifier.PUBLIC)) {
            return true;
        }
        if (modifiers.contains(Modifier.PRIVATE)) {
            List<TypeElement> classes = enclosingClasses.get();
            return !classes.isEmpty() && topLevel(member).equals(classes.get(classes.size() - 1));
        }
        if (types.symbols().elements().getPackageOf(member).getQualifiedName().contentEquals(packageName)) {
            return true;
        }
        return inheritingClass(member).filter(subclass -> modifiers.contains(Modifier.STATIC)
                || member instanceof TypeElement || throughSuper || types.isSubclass(receiver, subclass)).isPresent();
    }

    private Optional<TypeElement> inheritingClass(Element member) {
        return !member.getModifiers().contains(Modifier.PROTECTED) ? Optional.empty() : enclosingClasses.get().stream()
                .filter(type -> types.isSubclass(type.asType(), member.getEnclosingElement())).findFirst();
    }

    /** The top-level class that an element is or lies in. */
    public static Element topLevel(Element element) {
        return element.getEnclosingElement() instanceof PackageElement ? element
                : topLevel(element.getEnclosingElement());
    }
}
