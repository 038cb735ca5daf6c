package org.rangedsl.ide.assists;

import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.TypeRef;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/**
 * Finds out whether plain Java has to do with RangeDSL's runtime. With its first new construct such a file would
 * get RangeDSL's conversions and overload rules everywhere, and a call that nobody touched could change.
 */
final class RuntimeContact {

    private static final String PREFIX = RuntimeTypes.PACKAGE + ".";

    private RuntimeContact() {
    }

    static boolean isRuntimeType(TypeMirror type) {
        return JavaTypes.anyPart(type, part -> JavaTypes.nameOf(JavaTypes.upperBound(part)).startsWith(PREFIX));
    }

    static boolean existsIn(Semantics semantics) {
        Operands operands = new Operands(semantics);
        return Nodes.all(semantics.tree().root(), EObject.class).stream().anyMatch(node ->
                (node instanceof TypeRef || Nodes.receiverOf(node) != null || node instanceof MethodCall
                        || node instanceof SimpleName)
                        && semantics.typeOf(node).filter(RuntimeContact::isRuntimeType).isPresent()
                || node instanceof ArgumentList && operands.overloads(node.eContainer()).stream()
                        .anyMatch(RuntimeContact::takesRuntimeType));
    }

    private static boolean takesRuntimeType(Element overload) {
        return overload instanceof ExecutableElement method
                && method.getParameters().stream().map(Element::asType).anyMatch(RuntimeContact::isRuntimeType);
    }
}
