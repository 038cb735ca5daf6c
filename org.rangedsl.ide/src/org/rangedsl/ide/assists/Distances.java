package org.rangedsl.ide.assists;

import java.util.Optional;
import javax.lang.model.type.TypeKind;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.lowering.Precedence;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.MethodCall;
import org.rangedsl.syntax.Nodes;

/**
 * Recognises positions that are counted from the end of a sequence.
 *
 * @param length the name of the sequence's field or method for its length
 */
record Distances(XExpression receiver, String length, Operands operands) {
    /** The position as it is written with {@code ^}. */
    Optional<String> fromEnd(XExpression index) {
        return of(index).map(distance -> Precedence.isPrimary(distance) ? "^" + operands.text(distance)
                : "^(" + operands.text(distance) + ")");
    }

    /** Only a positive constant: any other distance could have an effect, or be refused where it was not. */
    Optional<XExpression> of(XExpression index) {
        return Nodes.withoutParentheses(index) instanceof BinaryOperation difference
                && difference.getOperator().equals("-") && isLength(difference.getLeft())
                && constant(difference.getRight()).orElse(0) > 0
                ? Optional.of(difference.getRight()) : Optional.empty();
    }

    Optional<Integer> constant(XExpression expression) {
        return operands.semantics().constantOf(expression).filter(Integer.class::isInstance).map(Integer.class::cast);
    }

    /** Whether brackets take a position as it stands. */
    boolean isOffset(XExpression position) {
        return operands.has(position, TypeKind.INT) && constant(position).orElse(0) >= 0;
    }

    boolean isLength(XExpression expression) {
        boolean reads = expression instanceof MethodCall call && call.getName().equals(length) && !call.isNullSafe()
                && call.getArguments().getValues().isEmpty()
                || expression instanceof FieldAccess field && field.getName().equals(length) && !field.isNullSafe()
                        && operands.has(receiver, TypeKind.ARRAY);
        return reads && operands.isSameVariable(receiver, Nodes.receiverOf(expression));
    }
}
