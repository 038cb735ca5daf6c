package org.rangedsl.constructs.ranges;

import java.util.Optional;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Fix;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.ForEachLoop;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/** Warns of a loop that was meant to count down, and does not run: over {@code 3..0} or {@code n - 1..0}. */
record BackwardRanges(ForEachLoop loop, RangeExpression range, Semantics semantics) {
    void check() {
        XExpression start = Nodes.withoutParentheses(range.getStart());
        Optional<Integer> first = numberOf(start);
        Optional<Integer> last = numberOf(range.getEnd());
        if (last.isEmpty() || first.isPresent() && first.get() <= last.get()) {
            return;
        }
        // Who writes -1 knows that the end is left out, and wants to reach 0.
        String lowest = last.get() == -1 ? "0" : textOf(Nodes.withoutParentheses(range.getEnd()));
        if (start instanceof BinaryOperation difference && "-".equals(difference.getOperator())
                && numberOf(difference.getRight()).equals(Optional.of(1))
                && (first.isPresent() || last.get() == 0 || last.get() == -1)) {
            warn(lowest, textOf(difference.getLeft()));
        } else if (first.equals(Optional.of(Integer.MAX_VALUE))) {
            // No range ends above it, so there is no fix.
            semantics.report(warning());
        } else if (first.isPresent()) {
            warn(lowest, start instanceof BinaryOperation || !textOf(start).equals(first.get().toString())
                    ? textOf(range.getStart()) + " + 1" : Long.toString(first.get() + 1L));
        }
    }

    private void warn(String lowest, String aboveHighest) {
        String meant = "(" + lowest + ".." + aboveHighest + ").reversed()";
        semantics.report(warning()
                .with(new Fix("write " + meant.replaceAll("\\s+", " "), Nodes.region(loop.getIterable()), meant)));
    }

    private Diagnostic warning() {
        return Diagnostic.warning(semantics.tree().file(), Nodes.region(range), DiagnosticCode.RANGE_BACKWARDS,
                "a range only counts up, so this loop does not count down");
    }

    private Optional<Integer> numberOf(XExpression end) {
        return Optional.ofNullable(end).flatMap(semantics::constantOf)
                .map(value -> value instanceof Character letter ? (int) letter : value)
                .filter(Number.class::isInstance).map(value -> ((Number) value).intValue());
    }

    private String textOf(XExpression expression) {
        return semantics.tree().text(expression);
    }
}
