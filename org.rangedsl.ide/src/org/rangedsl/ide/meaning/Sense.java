package org.rangedsl.ide.meaning;

import java.util.List;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.ide.names.Entity;
import org.rangedsl.ide.names.EntityDescriber;
import org.rangedsl.typing.Semantics;

/**
 * An answer about some code that can be compared across a refactoring. Its text holds no name that may be changed;
 * whatever has such a name is among the entities.
 */
public record Sense(String text, List<Entity> entities) {
    static Sense of(Object text, Entity... entities) {
        return new Sense(text.toString(), List.of(entities));
    }

    /** A type as it is at run time. */
    static Sense ofType(TypeMirror type, Semantics semantics) {
        if (type.getKind() == TypeKind.NULL || type.getKind() == TypeKind.VOID || type.getKind().isPrimitive()) {
            return of(type.getKind());
        }
        TypeMirror erased = semantics.types().mirrors().erasure(type);
        if (erased instanceof ArrayType array) {
            Sense element = ofType(array.getComponentType(), semantics);
            return new Sense(element.text + "[]", element.entities);
        }
        return erased instanceof DeclaredType declared
                ? of(TypeKind.DECLARED, EntityDescriber.in(semantics).of(declared.asElement())) : of(erased.getKind());
    }
}
