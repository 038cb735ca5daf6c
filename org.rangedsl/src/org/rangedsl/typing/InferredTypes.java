package org.rangedsl.typing;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.TypeSegment;

/** Tells the expressions whose type Java infers from their context. */
public final class InferredTypes {
    private InferredTypes() {
    }

    /** Whether an expression is a diamond, or a generic call whose result depends on what is expected of it. */
    public static boolean dependsOnTarget(XExpression value, Semantics semantics) {
        return value instanceof ObjectCreation creation ? isDiamond(creation) : method(value, semantics).isPresent();
    }

    public static boolean isDiamond(ObjectCreation creation) {
        return creation.getType().getSegments().stream().anyMatch(TypeSegment::isDiamond);
    }

    /** Whether even the class of a call's result is inferred, as for {@code <T> T first(List<T>)}. */
    public static boolean infersClass(XExpression value, Semantics semantics) {
        return method(value, semantics)
                .filter(method -> JavaTypes.innermostElement(method.getReturnType()).getKind() == TypeKind.TYPEVAR)
                .isPresent();
    }

    /** Whether a call claims to give whatever is expected of it, as {@code <T> T any()} does. */
    public static boolean isUnconstrained(XExpression value, Semantics semantics) {
        return method(value, semantics).filter(method -> method.getReturnType().getKind() == TypeKind.TYPEVAR
                && !JavaTypes.mentions(method.getParameters().stream().map(Element::asType).toList(),
                        List.of(((TypeVariable) method.getReturnType()).asElement()))).isPresent();
    }

    /** The raw type of an expression whose type arguments alone are inferred. It is known even if they are not. */
    public static Optional<TypeMirror> rawType(XExpression value, Semantics semantics) {
        Optional<TypeMirror> generic = value instanceof ObjectCreation creation && isDiamond(creation)
                ? semantics.elementOf(creation.getType()).map(Element::asType).or(() -> semantics.typeOf(value))
                : method(value, semantics).filter(method -> !infersClass(value, semantics))
                        .map(ExecutableElement::getReturnType);
        return generic.map(semantics.types().mirrors()::erasure).filter(JavaTypes::isKnown);
    }

    private static Optional<ExecutableElement> method(XExpression value, Semantics semantics) {
        return value instanceof MethodCall call && call.getTypeArguments().isEmpty()
                && semantics.elementOf(call).orElse(null) instanceof ExecutableElement method
                && JavaTypes.mentions(method.getReturnType(), method.getTypeParameters())
                ? Optional.of(method) : Optional.empty();
    }
}
