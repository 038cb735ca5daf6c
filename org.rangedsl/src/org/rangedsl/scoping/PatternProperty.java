package org.rangedsl.scoping;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/**
 * What a name in a property pattern reads: the method of that name, else its getter, else the field. The
 * {@code length} of an array is none of these.
 */
public record PatternProperty(String name, Element member, TypeMirror type) {
    private static final List<String> OF_EVERY_OBJECT = List.of("class", "hashCode", "toString", "clone");

    /** The property of a type that the code at a node may read. */
    public static Optional<PatternProperty> find(TypeMirror owner, String name, EObject at, Semantics semantics) {
        String capitalised = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
        return Stream.of(name, "get" + capitalised, "is" + capitalised)
                .flatMap(accessor -> ofMethod(owner, accessor, name, at, semantics).stream()).findFirst()
                .or(() -> semantics.members().field(owner, name, at).filter(field -> !field.isStatic())
                        .map(field -> new PatternProperty(name, field.element(), field.type())));
    }

    /** The property that one method without parameters gives. */
    public static Optional<PatternProperty> ofMethod(TypeMirror owner, String accessor, String name, EObject at,
            Semantics semantics) {
        return semantics.members().instanceMethods(owner, accessor, at).stream()
                .filter(method -> method.parameters().isEmpty() && method.result().getKind() != TypeKind.VOID)
                .findFirst().map(method -> new PatternProperty(name, method.element(),
                        JavaTypes.mentions(method.result(), method.inferred())
                                ? semantics.types().mirrors().erasure(method.result()) : method.result()));
    }

    /** The properties of a type under their shortest names, without those that every object has. */
    public static List<PatternProperty> all(TypeMirror owner, EObject at, Semantics semantics) {
        return semantics.members().names(owner).flatMap(member -> Stream.of(nameOf(member), member)
                        .filter(name -> !OF_EVERY_OBJECT.contains(nameOf(name)))
                        .flatMap(name -> find(owner, name, at, semantics).stream())
                        .filter(property -> property.member.getSimpleName().contentEquals(member)).limit(1))
                .toList();
    }

    /** The name by which a pattern reads an accessor: {@code size} for {@code getSize}. */
    public static String nameOf(String accessor) {
        String rest = accessor.replaceFirst("^(get|is)(?=\\p{Lu})", "");
        return rest.equals(accessor) ? rest : Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
    }

    /** What follows the dot in Java. */
    public String access() {
        return member.getSimpleName() + (member.getKind() == ElementKind.METHOD ? "()" : "");
    }
}
