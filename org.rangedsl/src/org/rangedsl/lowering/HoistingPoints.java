package org.rangedsl.lowering;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XIfExpression;
import org.eclipse.xtext.xbase.XReturnExpression;
import org.eclipse.xtext.xbase.XSynchronizedExpression;
import org.eclipse.xtext.xbase.XThrowExpression;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.Cast;
import org.rangedsl.model.Coalescing;
import org.rangedsl.model.CoalescingThrow;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.DeconstructingLoop;
import org.rangedsl.model.Deconstruction;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.ForEachLoop;
import org.rangedsl.model.FromEndIndex;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.InstanceOf;
import org.rangedsl.model.IsExpression;
import org.rangedsl.model.LabeledStatement;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.Parenthesized;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.UnaryOperation;
import org.rangedsl.model.VarTarget;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.model.YieldStatement;
import org.rangedsl.scoping.PatternVariableScopes;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/** Says which nodes may have statements put in front of them, and when that keeps the order of evaluation. */
public final class HoistingPoints {
    private HoistingPoints() {
    }

    /** Temporaries go where the language declares the variables of patterns. */
    static boolean isAnchor(EObject node) {
        return PatternVariableScopes.isDeclaringUnit(node);
    }

    /** Whether Java allows an expression as a statement. */
    public static boolean mayBeStatement(XExpression expression) {
        return expression instanceof MethodCall || expression instanceof Assignment || NameUses.isStep(expression)
                || expression instanceof ObjectCreation || expression instanceof Deconstruction;
    }

    /** Whether an expression is always evaluated, once, and before anything else in its anchor that matters. */
    public static boolean isLeading(XExpression expression, Semantics semantics) {
        EObject anchor = anchorOf(expression);
        // Statements before an 'else if' would nest a flat chain.
        boolean leading = !isElseIf(anchor) && !NameUses.maySkip(expression);
        for (EObject part = expression; leading && part != anchor; part = part.eContainer()) {
            leading = leadsIn(part.eContainer(), part, semantics);
        }
        return leading;
    }

    /** As {@link #isLeading}, where the anchor is a statement and so needs no block of its own. */
    public static boolean leadsStatement(XExpression expression, Semantics semantics) {
        return ControlFlow.isStatement(anchorOf(expression)) && isLeading(expression, semantics);
    }

    private static EObject anchorOf(EObject node) {
        return isAnchor(node) ? node : anchorOf(node.eContainer());
    }

    static boolean isElseIf(EObject node) {
        return node instanceof XIfExpression && node.eContainer() instanceof XIfExpression outer
                && outer.getElse() == node;
    }

    private static boolean leadsIn(EObject parent, EObject part, Semantics semantics) {
        boolean first = Nodes.children(parent).get(0) == part;
        if (parent instanceof BinaryOperation operation) {
            return first || !"&&".equals(operation.getOperator()) && !"||".equals(operation.getOperator())
                    && areStable(List.of(operation.getLeft()), operation, semantics);
        }
        if (parent instanceof MethodCall || parent instanceof IndexAccess || parent instanceof ArgumentList) {
            List<EObject> parts = Nodes.children(parent);
            return first && !(parent instanceof MethodCall) || Nodes.receiverOf(parent) == part
                    || !NameUses.maySkip(parent) && areStable(parts.subList(0, parts.indexOf(part)), parent, semantics);
        }
        if (parent instanceof Assignment assignment) {
            return first || isFixedTarget(assignment.getTarget()) && ("=".equals(assignment.getOperator())
                    || SideEffects.isStableNumber(assignment.getTarget(), part, semantics));
        }
        if (parent instanceof VariableDeclarator variable) {
            return !semantics.tree().mentions(variable.getName(), part);
        }
        if (parent instanceof LocalVariables variables) {
            return variables.getVariables().get(0) == part && ControlFlow.isStatement(variables);
        }
        if (parent instanceof Conditional || parent instanceof Coalescing || parent instanceof IsExpression
                || parent instanceof SwitchBlock || parent instanceof CoalescingThrow) {
            return first;
        }
        return parent instanceof Deconstruction deconstruction ? deconstruction.getTarget() instanceof VarTarget
                : evaluatesOnce(parent);
    }

    private static boolean evaluatesOnce(EObject parent) {
        return parent instanceof Parenthesized || parent instanceof Cast || parent instanceof UnaryOperation
                || NameUses.isStep(parent) || parent instanceof FromEndIndex || parent instanceof InstanceOf
                || parent instanceof FieldAccess || parent instanceof ExpressionStatement
                || parent instanceof XReturnExpression || parent instanceof XThrowExpression
                || parent instanceof YieldStatement || parent instanceof XIfExpression
                || parent instanceof XSynchronizedExpression || parent instanceof ForEachLoop
                || parent instanceof DeconstructingLoop || parent instanceof LabeledStatement;
    }

    private static boolean isFixedTarget(XExpression target) {
        return target instanceof SimpleName || target instanceof FieldAccess field
                && field.getReceiver() instanceof SimpleName receiver && "this".equals(receiver.getName());
    }

    private static boolean areStable(List<? extends EObject> earlier, EObject within, Semantics semantics) {
        return earlier.stream().allMatch(part -> !(part instanceof XExpression value)
                || SideEffects.isQualifier(value, semantics) || StableOperands.isInert(value, within, semantics));
    }
}
