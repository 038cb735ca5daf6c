package org.rangedsl.ir.spill;

import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.model.Initializer;
import org.rangedsl.model.TypeBody;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Binder;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/** Java initialises a class before it evaluates the arguments of {@code new}. This says when nobody can tell. */
final class ClassInitialization {

    private static final Binder<EObject, Set<Element>> WITHOUT_CODE = ClassInitialization::classesWithoutCode;

    private ClassInitialization() {
    }

    static boolean isSilent(TypeMirror type, EObject at, Semantics semantics) {
        if (type.getKind() != TypeKind.DECLARED) {
            return false;
        }
        Element created = ((DeclaredType) type).asElement();
        return semantics.members().enclosingClasses(at).stream().limit(1).anyMatch(created::equals)
                || semantics.types().supertypes(type).stream().allMatch(parent ->
                        JavaTypes.nameOf(parent).startsWith("java.")
                        || semantics.bound(WITHOUT_CODE, semantics.tree().root()).contains(parent.asElement()));
    }

    /** The classes of the file that have no static field and no static initialiser. */
    private static Set<Element> classesWithoutCode(EObject root, Semantics semantics) {
        return Nodes.all(root, TypeBody.class).stream()
                .filter(body -> body.getMembers().stream()
                        .noneMatch(member -> member instanceof Initializer block && block.isStatic()))
                .flatMap(body -> semantics.elementOf(body).stream())
                .filter(type -> ElementFilter.fieldsIn(type.getEnclosedElements()).stream().noneMatch(field ->
                        field.getModifiers().contains(Modifier.STATIC) && field.getConstantValue() == null))
                .collect(Collectors.toSet());
    }
}
