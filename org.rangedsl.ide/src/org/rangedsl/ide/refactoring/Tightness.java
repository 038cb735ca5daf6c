package org.rangedsl.ide.refactoring;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.lowering.Precedence;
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
import org.rangedsl.model.Pattern;
import org.rangedsl.model.PostfixOperation;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.UnaryOperation;
import org.rangedsl.syntax.NameUses;

/** How tightly an expression holds together, which says where it needs parentheses. */
record Tightness(int strength) {
    static final Tightness PRIMARY = new Tightness(100);
    static final Tightness CAST = new Tightness(90);
    private static final Tightness SIGNED = new Tightness(2);
    private static final Tightness LOOSE = new Tightness(1);
    private static final List<String> OPERATORS = List.of("||", "&&", "|", "^", "&", "== !=", "< <= > >=", "<< >> >>>",
            "+ -", "* / %");

    static Tightness of(XExpression value) {
        if (value instanceof BinaryOperation operation) {
            return ofOperator(operation.getOperator());
        } else if (value instanceof InstanceOf || value instanceof IsExpression) {
            return new Tightness(ofOperator("==").strength - 1);
        } else if (value instanceof Cast || value instanceof UnaryOperation unary && unary.getOperator().equals("!")
                || value instanceof ArrayCreation || NameUses.maySkip(value)) {
            return CAST;
        } else if (value instanceof UnaryOperation || value instanceof PostfixOperation
                || value instanceof FromEndIndex) {
            return SIGNED;
        } else if (value instanceof Conditional || value instanceof Assignment || value instanceof Lambda
                || value instanceof Deconstruction) {
            return new Tightness(0);
        }
        return value instanceof RangeExpression || value instanceof Coalescing || value instanceof CoalescingThrow
                || value instanceof SwitchBlock || value instanceof MethodReference ? LOOSE : PRIMARY;
    }

    private static Tightness ofOperator(String operator) {
        return new Tightness(10 + IntStream.range(0, OPERATORS.size())
                .filter(at -> List.of(OPERATORS.get(at).split(" ")).contains(operator)).findFirst().orElse(0));
    }

    /** What an expression needs to stand in the place of a node. */
    static Tightness neededAt(EObject node) {
        EObject user = node.eContainer();
        if (user instanceof BinaryOperation operation) {
            return new Tightness(ofOperator(operation.getOperator()).strength + (operation.getLeft() == node ? 0 : 1));
        } else if (user instanceof Hole || user instanceof Conditional || user instanceof Pattern) {
            return user instanceof Pattern ? PRIMARY : LOOSE;
        }
        return Precedence.isTight(node) ? PRIMARY : new Tightness(0);
    }

    /** Takes text that holds together so. */
    NewText cast(NewText text, NewText type) {
        return new NewText().add("(").add(type).add(") ").add(fit(text, CAST));
    }

    NewText fit(NewText text, Tightness needed) {
        return strength >= needed.strength ? text : new NewText().add("(").add(text).add(")");
    }
}
