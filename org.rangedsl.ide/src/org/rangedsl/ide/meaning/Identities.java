package org.rangedsl.ide.meaning;

import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.nulls.NullablePrimitives;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Binder;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/** Says where it matters whether two equal objects are the same one. */
final class Identities {
    private static final Binder<EObject, Boolean> ARE_COMPARED = (root, semantics) ->
            semantics.tree().file().text().contains("IdentityHashMap")
                    || semantics.tree().file().text().contains("identityHashCode")
                    || Nodes.all(root, BinaryOperation.class).stream()
                            .anyMatch(operation -> comparesValues(operation, semantics));

    private Identities() {
    }

    /** Whether a file can tell equal strings or boxes apart. Nearly none can. */
    static boolean areCompared(Semantics semantics) {
        return semantics.bound(ARE_COMPARED, semantics.tree().root());
    }

    /** Whether a new object of a type can be told from an equal one. */
    static boolean matter(TypeMirror type, Semantics semantics) {
        return !type.getKind().isPrimitive() && type.getKind() != TypeKind.VOID
                && (!LibraryCall.isValue(type) || areCompared(semantics));
    }

    static boolean isText(XExpression value, Semantics semantics) {
        return semantics.typeOf(value).filter(type -> JavaTypes.is(type, "java.lang.String")).isPresent();
    }

    private static boolean comparesValues(BinaryOperation operation, Semantics semantics) {
        return List.of("==", "!=").contains(operation.getOperator())
                && Stream.of(operation.getLeft(), operation.getRight()).allMatch(side -> semantics.typeOf(side)
                        .filter(type -> LibraryCall.isValue(type) || JavaTypes.is(type, "java.lang.Object"))
                        .isPresent() && NullablePrimitives.of(side, semantics).isEmpty());
    }
}
