package org.rangedsl.constructs.patterns;

import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.patterns.bind.PatternSyntax;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Binary;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.AndPattern;
import org.rangedsl.model.ConstantPattern;
import org.rangedsl.model.IsExpression;
import org.rangedsl.model.NotPattern;
import org.rangedsl.model.OrPattern;
import org.rangedsl.model.Pattern;
import org.rangedsl.model.RelationalPattern;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.StructuralPattern;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.syntax.Nodes;

/**
 * Writes a test of a whole number against constants as its author would in Java: in their order, and by their names.
 * That is for ejected code; otherwise the plan of the match is faster.
 *
 * <pre>
 * c is &gt;= '0' and &lt;= '9' or DOT        (c &gt;= '0' &amp;&amp; c &lt;= '9') || c == DOT
 * </pre>
 */
record PlainComparisons(IsExpression test, Lowering out) {
    boolean arePossible() {
        XExpression subject = test.getSubject();
        boolean isVariable = subject instanceof SimpleName && out.semantics().elementOf(subject)
                .filter(variable -> !variable.getModifiers().contains(Modifier.VOLATILE))
                .isPresent();
        return isVariable && isWhole(subject) && compares(test.getPattern());
    }

    Expression write() {
        return write(test.getPattern(), out.value(test.getSubject()));
    }

    private boolean compares(Pattern whole) {
        Pattern pattern = PatternSyntax.withoutParentheses(whole);
        if (pattern instanceof ConstantPattern || pattern instanceof RelationalPattern) {
            XExpression constant = (XExpression) Nodes.children(pattern).get(0);
            return isWhole(constant) && !(PatternSyntax.isHexadecimal(constant)
                    && out.typeOf(test.getSubject()).getKind() == TypeKind.BYTE);
        } else if (pattern instanceof StructuralPattern name) {
            return name.getType() != null && name.getType().getPrimitive() == null && Nodes.children(name).size() == 1
                    && out.semantics().scope().resolve(name.getType().getSegments().stream().map(TypeSegment::getName)
                            .toList(), name).isEmpty();
        }
        return (pattern instanceof NotPattern || pattern instanceof AndPattern || pattern instanceof OrPattern)
                && Nodes.children(pattern).stream().allMatch(part -> compares((Pattern) part));
    }

    private boolean isWhole(XExpression number) {
        return Set.of(TypeKind.BYTE, TypeKind.SHORT, TypeKind.CHAR, TypeKind.INT, TypeKind.LONG)
                .contains(out.typeOf(number).getKind());
    }

    private Expression write(Pattern whole, Expression subject) {
        Pattern pattern = PatternSyntax.withoutParentheses(whole);
        Builder make = out.at(pattern);
        if (pattern instanceof ConstantPattern constant) {
            return make.binary(subject, "==", out.value(constant.getValue()));
        } else if (pattern instanceof RelationalPattern bound) {
            return make.binary(subject, bound.getOperator(), out.value(bound.getValue()));
        } else if (pattern instanceof StructuralPattern) {
            return make.binary(subject, "==", make.constant(out.semantics().tree().text(pattern), subject.type()));
        } else if (pattern instanceof NotPattern not) {
            return opposite(write(not.getOperand(), subject), make);
        }
        return make.join(pattern instanceof AndPattern ? "&&" : "||",
                Nodes.children(pattern).stream().map(part -> write((Pattern) part, subject)).toList());
    }

    private static Expression opposite(Expression condition, Builder make) {
        return condition instanceof Binary either && either.isBinary("||")
                ? make.binary(opposite(either.left(), make), "&&", opposite(either.right(), make))
                : make.not(condition);
    }
}
