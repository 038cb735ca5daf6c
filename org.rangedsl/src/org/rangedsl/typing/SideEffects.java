package org.rangedsl.typing;

import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBasicForLoopExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XNullLiteral;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.SimpleName;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;

/** Says what evaluating an expression can be observed to do. */
public final class SideEffects {
    private static final Set<String> TOTAL_OPERATORS = Set.of("+", "-", "*");

    private SideEffects() {
    }

    /**
     * Whether an expression may be evaluated earlier, later or again, anywhere within a node, with the same value and
     * no effect: a constant, {@code this}, a final field of it, a local that the node leaves alone, or sums of those.
     */
    public static boolean isStable(XExpression expression, EObject within, Semantics semantics) {
        XExpression inner = Nodes.withoutParentheses(expression);
        if (inner instanceof XNullLiteral || isThis(inner) || semantics.constantOf(inner).isPresent()) {
            return true;
        }
        if (inner instanceof BinaryOperation operation) {
            return TOTAL_OPERATORS.contains(operation.getOperator())
                    && !(operation.getLeft() instanceof BinaryOperation)
                    && isStableNumber(operation.getLeft(), within, semantics)
                    && isStableNumber(operation.getRight(), within, semantics);
        }
        String name = inner instanceof SimpleName simple ? simple.getName()
                : inner instanceof FieldAccess access && isThis(access.getReceiver()) ? access.getName() : null;
        if (name == null || !(semantics.elementOf(inner).orElse(null) instanceof VariableElement variable)) {
            return false;
        }
        return (!variable.getKind().isField() || isSettledField(variable, inner, semantics))
                && !NameUses.isAssignedIn(name, within, semantics.tree()) && !isDeclaredIn(name, within, semantics);
    }

    /** Whether each evaluation of a number within a loop gives what the first gave, and does nothing else. */
    public static boolean isInvariant(XExpression number, EObject loop, Semantics semantics) {
        XExpression value = Nodes.withoutParentheses(number);
        if (value instanceof BinaryOperation operation) {
            return isInvariant(operation.getLeft(), loop, semantics)
                    && isInvariant(operation.getRight(), loop, semantics);
        }
        XExpression owner = Nodes.receiverOf(value);
        boolean isLength = owner != null && !NameUses.maySkip(value) && semantics.typeOf(owner)
                .filter(type -> value instanceof FieldAccess ? type.getKind() == TypeKind.ARRAY
                        : value instanceof MethodCall call && call.getName().equals("length")
                                && JavaTypes.is(type, "java.lang.String")).isPresent();
        return isStable(isLength ? owner : value, loop, semantics);
    }

    /** Whether an expression is the name of a type or package, and so is not evaluated. */
    public static boolean isQualifier(XExpression expression, Semantics semantics) {
        Optional<Element> element = expression instanceof SimpleName || expression instanceof FieldAccess
                ? semantics.elementOf(expression) : Optional.empty();
        return element.filter(found -> found instanceof TypeElement || found instanceof PackageElement).isPresent();
    }

    /** Whether an expression stands only for its effect. */
    public static boolean isResultUnused(XExpression expression, Semantics semantics) {
        EObject parent = expression.eContainer();
        if (parent instanceof Lambda lambda) {
            return TargetTypes.resultType(lambda, semantics)
                    .filter(type -> type.getKind() == TypeKind.VOID).isPresent();
        }
        return parent instanceof ExpressionStatement && !ControlFlow.isYieldingArm(parent)
                || parent instanceof XBasicForLoopExpression loop && loop.getExpression() != expression;
    }

    private static boolean isThis(XExpression expression) {
        String name = expression instanceof SimpleName simple ? simple.getName()
                : expression instanceof FieldAccess access ? access.getName() : "";
        return "this".equals(name) || "super".equals(name);
    }

    public static boolean isStableNumber(XExpression operand, EObject within, Semantics semantics) {
        return semantics.typeOf(operand).filter(type -> type.getKind().isPrimitive()).isPresent()
                && isStable(operand, within, semantics);
    }

    /** Reading a static field of another class may initialise that class. */
    private static boolean isSettledField(VariableElement field, EObject at, Semantics semantics) {
        return field.getModifiers().contains(Modifier.FINAL) && (!field.getModifiers().contains(Modifier.STATIC)
                || semantics.members().enclosingClasses(at).stream().limit(1)
                .anyMatch(field.getEnclosingElement()::equals));
    }

    private static boolean isDeclaredIn(String name, EObject within, Semantics semantics) {
        return semantics.tree().mentions(name, Nodes.region(within)).stream()
                .anyMatch(offset -> Nodes.at(within, offset) instanceof PatternVariable);
    }
}
