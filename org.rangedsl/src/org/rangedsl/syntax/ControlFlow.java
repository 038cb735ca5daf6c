package org.rangedsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBasicForLoopExpression;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XDoWhileExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XIfExpression;
import org.eclipse.xtext.xbase.XReturnExpression;
import org.eclipse.xtext.xbase.XWhileExpression;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.DeconstructingLoop;
import org.rangedsl.model.Deconstruction;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.ForEachLoop;
import org.rangedsl.model.LabeledStatement;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.Member;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.Parenthesized;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.model.YieldStatement;

/** Says where values and control go, as far as the syntax tells. */
public final class ControlFlow {
    private ControlFlow() {
    }

    /** The parentheses, conditional or switch expression whose value an expression may become. */
    public static Optional<XExpression> wholeOf(XExpression expression) {
        EObject parent = expression.eContainer();
        if (parent instanceof Parenthesized
                || parent instanceof Conditional conditional && conditional.getCondition() != expression) {
            return Optional.of((XExpression) parent);
        }
        if (parent instanceof YieldStatement || isYieldingArm(parent)) {
            for (EObject outer = parent; outer != null; outer = outer.eContainer()) {
                if (outer instanceof SwitchCase && outer.eContainer() instanceof SwitchBlock block
                        && !block.isStatement()) {
                    return Optional.of(block);
                }
            }
        }
        return Optional.empty();
    }

    /** The last expression that {@link #wholeOf} leads to. */
    public static XExpression outermostWhole(XExpression expression) {
        return wholeOf(expression).map(ControlFlow::outermostWhole).orElse(expression);
    }

    /** The reverse of {@link #wholeOf}: empty for an expression that has a value of its own. */
    public static List<XExpression> alternativesOf(XExpression expression) {
        if (expression instanceof Parenthesized parenthesized) {
            return List.of(parenthesized.getExpression());
        }
        if (expression instanceof Conditional conditional) {
            return List.of(conditional.getThen(), conditional.getElse());
        }
        List<XExpression> results = new ArrayList<>();
        if (expression instanceof SwitchBlock block) {
            block.getCases().forEach(arm -> collectResults(arm, results));
        }
        return results;
    }

    private static void collectResults(EObject node, List<XExpression> results) {
        if (node instanceof YieldStatement || isYieldingArm(node)) {
            Nodes.children(node).forEach(value -> results.add((XExpression) value));
            return;
        }
        for (EObject child : Nodes.children(node)) {
            if (!(child instanceof SwitchBlock block && !block.isStatement() || child instanceof Member)) {
                collectResults(child, results);
            }
        }
    }

    /** Whether a {@code return} leaves this very method or lambda, and not one that is nested in it. */
    public static boolean returnsFrom(XReturnExpression exit, EObject callable) {
        return callableOf(exit).orElse(null) == callable;
    }

    /** The expressions whose values a lambda returns. */
    public static List<XExpression> resultsOf(Lambda lambda) {
        return !(lambda.getBody() instanceof XBlockExpression) ? List.of(lambda.getBody())
                : Nodes.all(lambda.getBody(), XReturnExpression.class).stream()
                        .filter(exit -> exit.getExpression() != null && returnsFrom(exit, lambda))
                        .map(XReturnExpression::getExpression).toList();
    }

    /** Whether a node is the {@code value;} after an arrow of a switch expression. */
    public static boolean isYieldingArm(EObject node) {
        return node instanceof ExpressionStatement && node.eContainer() instanceof SwitchCase arm && arm.isArrow()
                && !((SwitchBlock) arm.eContainer()).isStatement();
    }

    /** The lambda or member whose code a node is part of. */
    public static Optional<EObject> callableOf(EObject node) {
        EObject outer = node.eContainer();
        while (outer != null && !(outer instanceof Lambda || outer instanceof Member)) {
            outer = outer.eContainer();
        }
        return Optional.ofNullable(outer);
    }

    /** The field, method or initialiser around a node that lies in no other; else the whole file. */
    public static EObject outermostMember(EObject node) {
        EObject member = null;
        EObject root = node;
        for (EObject outer = node; outer != null; outer = outer.eContainer()) {
            member = outer instanceof Member && !(outer instanceof TypeDeclaration) ? outer : member;
            root = outer;
        }
        return member == null ? root : member;
    }

    /** Whether a node stands where a statement does; the body of a method, lambda or {@code try} does not. */
    public static boolean isStatement(EObject node) {
        EObject parent = node.eContainer();
        if (parent instanceof XIfExpression branch) {
            return branch.getIf() != node;
        }
        if (parent instanceof SwitchCase arm) {
            return node instanceof XExpression && arm.getGuard() != node;
        }
        return parent instanceof XBlockExpression || parent instanceof LabeledStatement || bodyOf(parent) == node;
    }

    /** Whether Java allows an expression as a statement. */
    public static boolean mayBeStatement(XExpression expression) {
        return expression instanceof MethodCall || expression instanceof Assignment || NameUses.isStep(expression)
                || expression instanceof ObjectCreation || expression instanceof Deconstruction;
    }

    /** Whether a statement is one of a list, so that others can be put beside it. */
    public static boolean isListed(EObject statement) {
        EObject parent = statement.eContainer();
        return parent instanceof XBlockExpression
                || parent instanceof SwitchCase arm && !arm.isArrow() && isStatement(statement);
    }

    /** The block or switch that a listed statement stands in. */
    public static EObject blockOf(EObject statement) {
        return statement.eContainer() instanceof SwitchCase arm ? arm.eContainer() : statement.eContainer();
    }

    public static EObject withoutLabels(EObject statement) {
        return statement instanceof LabeledStatement labeled ? withoutLabels(labeled.getStatement()) : statement;
    }

    /** The body of a loop; null for anything else. */
    public static XExpression bodyOf(EObject loop) {
        if (loop instanceof XWhileExpression simple) {
            return simple.getBody();
        }
        if (loop instanceof XDoWhileExpression simple) {
            return simple.getBody();
        }
        if (loop instanceof XBasicForLoopExpression basic) {
            return basic.getEachExpression();
        }
        return loop instanceof ForEachLoop each ? each.getBody()
                : loop instanceof DeconstructingLoop each ? each.getBody() : null;
    }

    /** A statement together with its labels. */
    public static EObject withLabels(EObject statement) {
        EObject outer = statement;
        while (outer.eContainer() instanceof LabeledStatement) {
            outer = outer.eContainer();
        }
        return outer;
    }

    /** The {@code this(...)} or {@code super(...)} that a node starts with, if it is a constructor. */
    public static Optional<MethodCall> explicitCall(EObject callable) {
        return callable instanceof ConstructorDeclaration constructor
                && constructor.getBody() instanceof XBlockExpression body && !body.getExpressions().isEmpty()
                && body.getExpressions().get(0) instanceof ExpressionStatement first
                && isConstructorCall(first.getExpression())
                ? Optional.of((MethodCall) first.getExpression()) : Optional.empty();
    }

    /** Whether a node is {@code this(...)} or {@code super(...)} after other statements of its constructor. */
    public static boolean followsPrologue(EObject node) {
        return isConstructorCall(node) && node.eContainer() instanceof ExpressionStatement statement
                && statement.eContainer() instanceof XBlockExpression body
                && body.eContainer() instanceof ConstructorDeclaration && body.getExpressions().get(0) != statement;
    }

    /** Whether a node is {@code this(...)} or {@code super(...)} where no statement can be put before it. */
    public static boolean isLeadingConstructorCall(EObject node) {
        return isConstructorCall(node) && !followsPrologue(node);
    }

    /** Whether a constructor calls another, first or after a prologue. */
    public static boolean callsConstructor(ConstructorDeclaration constructor) {
        return constructor.getBody() instanceof XBlockExpression body && body.getExpressions().stream()
                .anyMatch(each -> each instanceof ExpressionStatement call && isConstructorCall(call.getExpression()));
    }

    /** Whether a node is {@code this(...)} or {@code super(...)}. */
    public static boolean isConstructorCall(EObject node) {
        return node instanceof MethodCall call && ("this".equals(call.getName()) || "super".equals(call.getName()));
    }
}
