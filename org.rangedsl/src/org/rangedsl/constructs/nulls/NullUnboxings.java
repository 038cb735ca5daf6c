package org.rangedsl.constructs.nulls;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XAbstractWhileExpression;
import org.eclipse.xtext.xbase.XBasicForLoopExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XIfExpression;
import org.rangedsl.lowering.Construct;
import org.rangedsl.model.AssertStatement;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.Coalescing;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.Dimension;
import org.rangedsl.model.FromEndIndex;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.Parenthesized;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.UnaryOperation;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/** Warns where a primitive that was reached through {@code ?.} is unboxed, other than to be compared. */
public final class NullUnboxings implements Construct<XExpression> {
    @Override
    public Class<XExpression> subject() {
        return XExpression.class;
    }

    @Override
    public void check(XExpression value, Semantics semantics) {
        if (!(value.eContainer() instanceof Parenthesized) && !ControlFlow.isStatement(value)
                && NullablePrimitives.of(value, semantics).isPresent() && isUnboxed(value, semantics)) {
            NullablePrimitives.warn(value, "unboxing it", semantics);
        }
    }

    private static boolean isUnboxed(XExpression value, Semantics semantics) {
        EObject user = value.eContainer();
        Optional<XExpression> whole = user instanceof Coalescing choice && choice.getRight() == value
                ? Optional.of(choice) : ControlFlow.wholeOf(value);
        if (whole.isPresent()) {
            return NullablePrimitives.of(whole.get(), semantics).isEmpty()
                    && semantics.typeOf(whole.get()).filter(type -> type.getKind().isPrimitive()).isPresent();
        }
        if (user instanceof BinaryOperation operation) {
            return !LiftedComparisons.isComparison(operation) && !isString(operation, semantics);
        }
        if (user instanceof Assignment assignment && !NameUses.storesValue(assignment)) {
            return !isString(assignment.getTarget(), semantics);
        }
        if (isCondition(value) || user instanceof UnaryOperation || user instanceof FromEndIndex
                || user instanceof RangeExpression || user instanceof Dimension
                || user instanceof IndexAccess access && access.getIndexes().equals(List.of(value))
                && TargetTypes.of(value, semantics).isEmpty()) {
            return true;
        }
        return TargetTypes.orParameter(value, semantics).filter(type -> type.getKind().isPrimitive()
                || RuntimeTypes.INDEX.equals(JavaTypes.nameOf(type))).isPresent();
    }

    private static boolean isCondition(XExpression value) {
        EObject user = value.eContainer();
        return user instanceof XIfExpression || user instanceof XAbstractWhileExpression || user instanceof Conditional
                || user instanceof XBasicForLoopExpression loop && loop.getExpression() == value
                || user instanceof AssertStatement check && check.getCondition() == value || user instanceof SwitchCase;
    }

    private static boolean isString(XExpression value, Semantics semantics) {
        return semantics.typeOf(value).filter(type -> semantics.types().unboxed(type).isPresent()).isEmpty();
    }
}
