package org.rangedsl.constructs.outs;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.Coalescing;
import org.rangedsl.model.CoalescingThrow;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.IsExpression;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.Pattern;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.VarPattern;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;

/** What one argument of a constructor call leaves behind, which javac cannot be asked since it is in a block. */
final class DefiniteAssignment {
    private DefiniteAssignment() {
    }

    /** Whether an argument assigns a variable on every path. */
    static boolean assigns(XExpression argument, String name) {
        return Nodes.all(argument, EObject.class).stream().anyMatch(node -> isAssignment(node, name)
                && isAlwaysEvaluated(node, argument));
    }

    private static boolean isAssignment(EObject node, String name) {
        if (node instanceof SimpleName simple) {
            return name.equals(simple.getName()) && NameUses.isWritten(simple);
        }
        if (!(node instanceof PatternVariable variable) || !name.equals(variable.getName())) {
            return false;
        }
        EObject parent = variable.eContainer();
        return parent instanceof OutArgument
                || parent instanceof VarPattern && parent.eContainer() instanceof IsExpression
                || Nodes.enclosing(variable, Pattern.class).isEmpty();
    }

    private static boolean isAlwaysEvaluated(EObject node, XExpression argument) {
        for (EObject part = node; part != argument; part = part.eContainer()) {
            EObject parent = part.eContainer();
            boolean branches = parent instanceof Conditional || parent instanceof Coalescing
                    || parent instanceof CoalescingThrow || NameUses.isCoalescingAssignment(parent)
                    || parent instanceof BinaryOperation operation && operation.getOperator().matches("&&|\\|\\|");
            if (branches && Nodes.children(parent).get(0) != part || parent instanceof Lambda
                    || parent instanceof SwitchCase || parent instanceof TypeBody
                    || Nodes.receiverOf(parent) != part && NameUses.maySkip(parent)) {
                return false;
            }
        }
        return true;
    }
}
