package org.rangedsl.syntax;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.ExpressionTarget;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.PostfixOperation;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.TryStatement;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.UnaryOperation;

/** Says how names are used. It goes by spelling, so it may see a use too many but never misses one. */
public final class NameUses {
    private NameUses() {
    }

    /** Whether an expression is assigned to, in any way. */
    public static boolean isWritten(EObject expression) {
        EObject outer = Nodes.withParentheses(expression);
        EObject parent = outer.eContainer();
        return parent instanceof Assignment assignment && assignment.getTarget() == outer || isStep(parent)
                || parent instanceof ExpressionTarget || parent instanceof OutArgument;
    }

    /** Whether a node is {@code ++} or {@code --}, before or after its operand. */
    public static boolean isStep(EObject node) {
        return node instanceof PostfixOperation || node instanceof UnaryOperation unary
                && ("++".equals(unary.getOperator()) || "--".equals(unary.getOperator()));
    }

    public static boolean isAssignedIn(String name, EObject within, SyntaxTree tree) {
        return names(name, within, tree).anyMatch(NameUses::isWritten);
    }

    /** Whether a lambda, a class, a guard or a resource in a node uses a name, which must be effectively final then. */
    public static boolean isCapturedIn(String name, EObject within, SyntaxTree tree) {
        return names(name, within, tree).anyMatch(use -> {
            for (EObject outer = use; outer != within; outer = outer.eContainer()) {
                if (outer instanceof Lambda || outer instanceof TypeBody
                        || outer.eContainer() instanceof SwitchCase arm && arm.getGuard() == outer
                        && JavaSyntax.earliestJava((SwitchBlock) arm.eContainer()).isPresent()) {
                    return true;
                }
            }
            return use.eContainer() instanceof TryStatement;
        });
    }

    /** Whether a call or access is, or comes after, a {@code ?.} or {@code ?[} of its chain. */
    public static boolean maySkip(EObject link) {
        for (EObject part = link; part != null; part = Nodes.receiverOf(part)) {
            if (isNullSafe(part)) {
                return true;
            }
        }
        return false;
    }

    public static boolean isNullSafe(EObject link) {
        return link instanceof MethodCall call && call.isNullSafe()
                || link instanceof FieldAccess access && access.isNullSafe()
                || link instanceof IndexAccess brackets && brackets.isNullSafe();
    }

    public static boolean isCoalescingAssignment(EObject node) {
        return node instanceof Assignment assignment && "??=".equals(assignment.getOperator());
    }

    /** Whether an assignment stores its right side as it is: {@code =} or {@code ??=}. */
    public static boolean storesValue(Assignment assignment) {
        return "=".equals(assignment.getOperator()) || isCoalescingAssignment(assignment);
    }

    private static Stream<EObject> names(String name, EObject within, SyntaxTree tree) {
        return tree.mentions(name, Nodes.region(within)).stream().map(offset -> Nodes.at(within, offset))
                .filter(SimpleName.class::isInstance);
    }
}
