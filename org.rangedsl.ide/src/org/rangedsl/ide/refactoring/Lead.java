package org.rangedsl.ide.refactoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XIfExpression;
import org.eclipse.xtext.xbase.XReturnExpression;
import org.eclipse.xtext.xbase.XSynchronizedExpression;
import org.eclipse.xtext.xbase.XThrowExpression;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.ArrayCreation;
import org.rangedsl.model.ArrayInitializer;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.Cast;
import org.rangedsl.model.Coalescing;
import org.rangedsl.model.CoalescingThrow;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.DeconstructingLoop;
import org.rangedsl.model.Deconstruction;
import org.rangedsl.model.Dimension;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.ForEachLoop;
import org.rangedsl.model.FromEndIndex;
import org.rangedsl.model.Hole;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.InstanceOf;
import org.rangedsl.model.Interpolation;
import org.rangedsl.model.IsExpression;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.Parenthesized;
import org.rangedsl.model.PostfixOperation;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.Tuple;
import org.rangedsl.model.UnaryOperation;
import org.rangedsl.model.VarTarget;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.model.YieldStatement;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/**
 * The way to an expression that is evaluated exactly once whenever its statement runs.
 *
 * @param anchor that statement, or the body of a lambda
 * @param earlier the operands that are evaluated before the expression, in their order
 */
record Lead(EObject anchor, List<XExpression> earlier) {
    /** The nodes that evaluate each of their operands once, from left to right. */
    private static final List<Class<? extends EObject>> RUN_ALL_OPERANDS = List.of(MethodCall.class,
            ObjectCreation.class, ArgumentList.class, IndexAccess.class, FieldAccess.class, Parenthesized.class,
            Cast.class, UnaryOperation.class, PostfixOperation.class, FromEndIndex.class, RangeExpression.class,
            InstanceOf.class, Assignment.class, Hole.class, Tuple.class, ArrayInitializer.class, ArrayCreation.class,
            VariableDeclarator.class, ExpressionStatement.class, XReturnExpression.class, XThrowExpression.class,
            YieldStatement.class, XIfExpression.class, XSynchronizedExpression.class, ForEachLoop.class,
            DeconstructingLoop.class);

    /** Empty if the expression may be skipped or repeated, or no statement can stand before it. */
    static Optional<Lead> to(XExpression expression, Semantics semantics) {
        List<XExpression> earlier = new ArrayList<>();
        EObject part = expression;
        for (; !ControlFlow.isStatement(part) && !(part.eContainer() instanceof Lambda); part = part.eContainer()) {
            Optional<List<XExpression>> before = before(part, semantics);
            if (before.isEmpty()) {
                return Optional.empty();
            }
            earlier.addAll(0, before.get());
        }
        return Optional.of(new Lead(ControlFlow.withLabels(part), earlier));
    }

    private static Optional<List<XExpression>> before(EObject part, Semantics semantics) {
        EObject whole = part.eContainer();
        List<EObject> siblings = Nodes.children(whole).stream().takeWhile(other -> other != part).toList();
        List<XExpression> operands = siblings.stream().filter(XExpression.class::isInstance)
                .map(XExpression.class::cast).toList();
        if (whole instanceof Assignment assignment && assignment.getValue() == part) {
            return Optional.of("=".equals(assignment.getOperator()) ? partsOf(assignment.getTarget()) : operands)
                    .filter(any -> !NameUses.isCoalescingAssignment(whole)
                            && !NameUses.maySkip(assignment.getTarget()));
        } else if (whole instanceof Interpolation) {
            // An object in a hole is made text at once, which no variable for it would do.
            return Optional.of(siblings.stream().filter(Hole.class::isInstance).map(hole -> ((Hole) hole).getValue())
                    .toList()).filter(values -> values.stream().allMatch(value -> isImmutable(value, semantics)));
        }
        return isAlwaysReached(part, whole, siblings) ? Optional.of(operands) : Optional.empty();
    }

    private static List<XExpression> partsOf(XExpression target) {
        return Nodes.children(Nodes.withoutParentheses(target)).stream().map(XExpression.class::cast).toList();
    }

    private static boolean isImmutable(XExpression value, Semantics semantics) {
        return semantics.typeOf(value).filter(type -> type.getKind().isPrimitive() || semantics.types().isBox(type)
                || JavaTypes.is(type, "java.lang.String")).isPresent();
    }

    private static boolean isAlwaysReached(EObject part, EObject whole, List<EObject> siblings) {
        if (whole instanceof BinaryOperation operation) {
            return siblings.isEmpty() || !operation.getOperator().matches("&&|\\|\\|")
                    && !NameUses.maySkip(operation.getLeft());
        } else if (whole instanceof Conditional || whole instanceof Coalescing || whole instanceof CoalescingThrow
                || whole instanceof IsExpression || NameUses.maySkip(whole)) {
            return siblings.isEmpty();
        } else if (whole instanceof LocalVariables variables) {
            return variables.getVariables().get(0) == part;
        } else if (whole instanceof Deconstruction assignment) {
            return assignment.getTarget() instanceof VarTarget;
        } else if (whole instanceof SwitchBlock) {
            return part instanceof XExpression;
        }
        return !ControlFlow.isLeadingConstructorCall(whole) && !(part instanceof Dimension)
                && RUN_ALL_OPERANDS.stream().anyMatch(kind -> kind.isInstance(whole));
    }
}
