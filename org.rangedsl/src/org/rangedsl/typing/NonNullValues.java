package org.rangedsl.typing;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XIfExpression;
import org.eclipse.xtext.xbase.XNullLiteral;
import org.eclipse.xtext.xbase.XStringLiteral;
import org.rangedsl.model.ArrayCreation;
import org.rangedsl.model.ArrayInitializer;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.Member;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.Parenthesized;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.UnaryOperation;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;

/** Knows the expressions that are evidently not null. It may miss one, but is never wrong. */
public final class NonNullValues {

    private final Semantics semantics;
    private final Element variable;

    private NonNullValues(Element variable, Semantics semantics) {
        this.variable = variable;
        this.semantics = semantics;
    }

    public static boolean holds(XExpression expression, Semantics semantics) {
        XExpression value = Nodes.withoutParentheses(expression);
        if (!(value instanceof SimpleName name)) {
            return isFresh(value, semantics);
        }
        return "this".equals(name.getName()) || semantics.elementOf(name)
                .filter(element -> element.getKind() == javax.lang.model.element.ElementKind.LOCAL_VARIABLE
                        || element.getKind() == javax.lang.model.element.ElementKind.PARAMETER)
                .filter(any -> !NameUses.isAssignedIn(name.getName(), ControlFlow.outermostMember(name),
                        semantics.tree()))
                .filter(element -> new NonNullValues(element, semantics).isShownBefore(name)).isPresent();
    }

    private static boolean isFresh(XExpression value, Semantics semantics) {
        return value instanceof ObjectCreation || value instanceof ArrayCreation || value instanceof ArrayInitializer
                || value instanceof XStringLiteral || value instanceof MethodCall call && isOfString(call, semantics);
    }

    /** No class can override a method of {@code String}, and only {@code transform} gives what another has made. */
    private static boolean isOfString(MethodCall call, Semantics semantics) {
        return !NameUses.maySkip(call) && semantics.elementOf(call).filter(method ->
                JavaTypes.is(method.getEnclosingElement().asType(), "java.lang.String")
                        && !method.getModifiers().contains(Modifier.STATIC)
                        && !method.getSimpleName().contentEquals("transform")).isPresent();
    }

    private boolean isShownBefore(SimpleName use) {
        for (EObject inner = use; !(inner instanceof Member || inner instanceof TypeBody); inner = inner.eContainer()) {
            EObject outer = inner.eContainer();
            if (outer instanceof XBlockExpression block
                    && block.getExpressions().subList(0, block.getExpressions().indexOf(inner)).stream()
                            .filter(statement -> mayConcern(statement, use)).anyMatch(this::isShownBy)
                    || outer instanceof XIfExpression branch && inner != branch.getIf()
                            && follows(branch.getIf(), inner == branch.getThen())
                    || outer instanceof Conditional choice && inner != choice.getCondition()
                            && follows(choice.getCondition(), inner == choice.getThen())
                    || outer instanceof BinaryOperation both && inner == both.getRight() && isShortCircuit(both)
                            && follows(both.getLeft(), "&&".equals(both.getOperator()))) {
                return true;
            }
        }
        return false;
    }

    private boolean mayConcern(XExpression statement, SimpleName use) {
        return semantics.tree().mentions(use.getName(), statement);
    }

    private boolean isShownBy(XExpression statement) {
        if (statement instanceof XIfExpression branch) {
            return isDereferencedIn(branch.getIf()) || follows(branch.getIf(), false)
                    && !NormalCompletion.completes(List.of(branch.getThen()), semantics);
        } else if (statement instanceof LocalVariables locals) {
            // Java allows no second local of the name while the first is in scope.
            return locals.getVariables().stream().anyMatch(local -> variable.getSimpleName()
                    .contentEquals(local.getName()) ? isFresh(local.getValue(), semantics)
                    :  isDereferencedIn(local.getValue()));
        }
        return statement instanceof ExpressionStatement simple && isDereferencedIn(simple.getExpression());
    }

    /** Whether the variable is an object once a condition has had an outcome. */
    private boolean follows(XExpression condition, boolean outcome) {
        XExpression test = Nodes.withoutParentheses(condition);
        if (test instanceof BinaryOperation operation) {
            if (operation.getOperator().equals(outcome ? "&&" : "||")) {
                return follows(operation.getLeft(), outcome) || follows(operation.getRight(), outcome);
            } else if (operation.getOperator().equals(outcome ? "!=" : "==")
                    && isVariable(operation.getLeft()) && operation.getRight() instanceof XNullLiteral) {
                return true;
            }
        }
        return isDereferencedIn(test);
    }

    /** Only the parts that are evaluated whenever the whole is count. */
    private boolean isDereferencedIn(XExpression expression) {
        if (expression instanceof MethodCall || expression instanceof FieldAccess) {
            XExpression receiver = Nodes.receiverOf(expression);
            if (NameUses.maySkip(expression)) {
                return false;
            }
            Optional<Element> member = semantics.elementOf(expression);
            List<XExpression> arguments =
                    expression instanceof MethodCall call ? call.getArguments().getValues() : List.of();
            return member.filter(own -> isVariable(receiver) && !own.getModifiers().contains(Modifier.STATIC))
                    .isPresent()
                    || member.filter(NonNullValues::isNullCheck).isPresent() && isVariable(arguments.get(0))
                    || isDereferencedIn(receiver) || arguments.stream().anyMatch(this::isDereferencedIn);
        } else if (expression instanceof BinaryOperation operation) {
            return isDereferencedIn(operation.getLeft())
                    || !isShortCircuit(operation) && isDereferencedIn(operation.getRight());
        } else if (expression instanceof Assignment assignment) {
            return !NameUses.isCoalescingAssignment(assignment) && isDereferencedIn(assignment.getValue());
        } else if (expression instanceof UnaryOperation unary) {
            return isDereferencedIn(unary.getOperand());
        } else if (expression instanceof IndexAccess access && !NameUses.maySkip(access)) {
            return isDereferencedIn(access.getReceiver());
        }
        return expression instanceof Parenthesized inner && isDereferencedIn(inner.getExpression());
    }

    private static boolean isNullCheck(Element method) {
        return method.getSimpleName().contentEquals("requireNonNull")
                && method.getEnclosingElement().toString().equals("java.util.Objects");
    }

    private static boolean isShortCircuit(BinaryOperation operation) {
        return List.of("&&", "||").contains(operation.getOperator());
    }

    private boolean isVariable(XExpression expression) {
        return expression instanceof SimpleName && semantics.elementOf(expression).equals(Optional.of(variable));
    }
}
