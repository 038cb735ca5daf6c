package org.rangedsl.lowering;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.model.ArrayCreation;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.Cast;
import org.rangedsl.model.Coalescing;
import org.rangedsl.model.CoalescingThrow;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.Deconstruction;
import org.rangedsl.model.FromEndIndex;
import org.rangedsl.model.Hole;
import org.rangedsl.model.InstanceOf;
import org.rangedsl.model.IsExpression;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.MethodReference;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.PostfixOperation;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.UnaryOperation;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;

/** Decides where an expression of the source needs parentheses. */
public final class Precedence {
    private Precedence() {
    }

    /** Whether an expression, and its sketch, may stand before a dot or a bracket, or beside any operator. */
    public static boolean isPrimary(XExpression expression) {
        if (expression instanceof FromEndIndex || expression instanceof RangeExpression) {
            return true;
        }
        boolean loose = hasOperands(expression) || expression instanceof Assignment
                || expression instanceof Deconstruction || expression instanceof Conditional
                || expression instanceof Lambda || expression instanceof SwitchBlock
                || expression instanceof ArrayCreation;
        // A dot after a chain with '?.' would be skipped with it.
        return !loose && (isTight(expression) || !NameUses.maySkip(expression));
    }

    /** Whether a node stands beside an operator or before a dot. */
    public static boolean isTight(EObject node) {
        EObject parent = node.eContainer();
        return hasOperands(parent) || Nodes.receiverOf(parent) == node
                || parent instanceof Conditional conditional && conditional.getCondition() == node
                || parent instanceof MethodReference || parent instanceof ObjectCreation || parent instanceof Hole;
    }

    private static boolean hasOperands(EObject node) {
        return node instanceof BinaryOperation || node instanceof UnaryOperation || node instanceof PostfixOperation
                || node instanceof Cast || node instanceof InstanceOf || node instanceof IsExpression
                || node instanceof Coalescing || node instanceof FromEndIndex || node instanceof RangeExpression
                || node instanceof CoalescingThrow;
    }
}
