package org.rangedsl.constructs.ranges;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Fix;
import org.rangedsl.compiler.Region;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/** Finds arithmetic on a range, which was meant for one of its ends: {@code 1..n - 1}. */
final class RangePrecedence {
    private static final Set<String> ARITHMETIC = Set.of("*", "/", "%", "+", "-", "<<", ">>", ">>>");

    private RangePrecedence() {
    }

    /** Says whether it has reported the range. */
    static boolean check(RangeExpression range, Semantics semantics) {
        EObject whole = range;
        while (whole.eContainer() instanceof BinaryOperation operation && isArithmetic(operation, whole, semantics)) {
            whole = operation;
        }
        if (whole == range) {
            return false;
        }
        Lexemes lexemes = semantics.tree().lexemes();
        Region all = Nodes.region(whole);
        Region own = Nodes.region(range);
        Region dots = lexemes.get(lexemes.indexAt(range.getStart() == null ? own.start()
                : Nodes.region(range.getStart()).end())).region();
        String start = lexemes.text().substring(all.start(), dots.start()).strip();
        String end = lexemes.text().substring(dots.end(), all.end()).strip();
        String meant = (all.start() < own.start() ? "(" + start + ")" : start) + ".."
                + (all.end() > own.end() ? "(" + end + ")" : end);
        semantics.report(Diagnostic.error(semantics.tree().file(), all, DiagnosticCode.RANGE_PRECEDENCE,
                "'..' binds tighter than arithmetic, so this calculates with a Range")
                .with(new Fix("write " + meant.replaceAll("\\s+", " "), all, meant)));
        return true;
    }

    /** A range may be joined to a string. */
    private static boolean isArithmetic(BinaryOperation operation, EObject part, Semantics semantics) {
        EObject other = operation.getLeft() == part ? operation.getRight() : operation.getLeft();
        return ARITHMETIC.contains(operation.getOperator()) && !("+".equals(operation.getOperator())
                && semantics.typeOf(other).map(type -> JavaTypes.is(type, "java.lang.String")).orElse(true));
    }
}
