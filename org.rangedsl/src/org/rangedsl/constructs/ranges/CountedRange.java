package org.rangedsl.constructs.ranges;

import java.util.Optional;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.model.ForEachLoop;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.syntax.Nodes;

/** What stands after the colon of a counting loop: {@code a..b} or {@code (a..b).reversed()}. */
public record CountedRange(RangeExpression range, boolean isReversed) {
    /** Empty for a loop over anything else. */
    public static Optional<CountedRange> of(ForEachLoop loop) {
        XExpression iterable = Nodes.withoutParentheses(loop.getIterable());
        boolean isReversed = iterable instanceof MethodCall call && "reversed".equals(call.getName())
                && !call.isNullSafe() && call.getTypeArguments().isEmpty() && call.getArguments().getValues().isEmpty();
        XExpression values = isReversed ? Nodes.withoutParentheses(Nodes.receiverOf(iterable)) : iterable;
        return values instanceof RangeExpression range ? Optional.of(new CountedRange(range, isReversed))
                : Optional.empty();
    }

    /** The ends of a range that a loop counts through are numbers, not indexes, and may be negative. */
    public static boolean isCounted(RangeExpression range) {
        return Nodes.enclosing(range, ForEachLoop.class).flatMap(CountedRange::of)
                .filter(counted -> counted.range == range).isPresent();
    }
}
