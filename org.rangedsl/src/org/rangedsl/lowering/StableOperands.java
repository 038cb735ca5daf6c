package org.rangedsl.lowering;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/** Says when an operand may be left where it is, while what comes after it is evaluated first. */
public final class StableOperands {
    private StableOperands() {
    }

    /** Whether an expression is {@link SideEffects#isStable stable} within a node, with its implicit conversion. */
    public static boolean isStable(XExpression value, EObject within, Semantics semantics) {
        return SideEffects.isStable(value, within, semantics) && (semantics.constantOf(value).isPresent()
                || ConversionFinder.of(semantics).at(Nodes.withoutParentheses(value), semantics)
                        .filter(choice -> !choice.conversion().isPure()).isEmpty());
    }

    /** The same for Java's conversions too: unboxing may throw, and {@code +} calls {@code toString()}. */
    public static boolean isInert(XExpression value, EObject within, Semantics semantics) {
        boolean isJoined = value.eContainer() instanceof BinaryOperation sum && "+".equals(sum.getOperator());
        return isStable(value, within, semantics) && semantics.typeOf(value).filter(type ->
                semantics.types().isBox(type) && Nodes.receiverOf(value.eContainer()) != value
                || isJoined && !type.getKind().isPrimitive() && !JavaTypes.is(type, "java.lang.String")).isEmpty();
    }
}
