package org.rangedsl.ide.assists;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.model.MethodCall;
import org.rangedsl.syntax.BoundsFailures;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/** {@code text.substring(1, n)} to {@code text[1..n]}, and the same for {@code subList} and {@code copyOfRange}. */
record ToSlice(Semantics semantics, Operands operands) {
    ToSlice(Semantics semantics) {
        this(semantics, new Operands(semantics));
    }

    Optional<Assist> of(MethodCall call) {
        List<XExpression> arguments = call.getArguments().getValues();
        XExpression receiver = call.getReceiver();
        if (!Set.of("substring", "subList", "copyOfRange").contains(call.getName()) || arguments.isEmpty()
                || operands.mustBeACall(call)) {
            return Optional.empty();
        } else if (call.getName().equals("copyOfRange")) {
            return ofArray(call, arguments);
        } else if (!operands.hasPlainReceiver(call)) {
            return Optional.empty();
        } else if (operands.isString(receiver)) {
            return slice(call, arguments, new Distances(receiver, "length", operands));
        }
        return operands.isA(receiver, "java.util.List") && operands.isOfJdk(receiver)
                && !BoundsFailures.mayBeNoticedAround(call)
                ? slice(call, arguments, new Distances(receiver, "size", operands)) : Optional.empty();
    }

    /** An end beyond the length would pad the copy, and a target could give the copy another type. */
    private Optional<Assist> ofArray(MethodCall call, List<XExpression> arguments) {
        Distances distances = new Distances(arguments.get(0), "length", operands);
        boolean isSlice = arguments.size() == 3 && operands.isDeclaredBy(call, "java.util.Arrays")
                && (call.getReceiver() == null || SideEffects.isQualifier(call.getReceiver(), semantics))
                && call.getTypeArguments().isEmpty() && endOf(arguments.get(2), distances).isPresent()
                && isSameAtEnd(call, arguments.get(1), distances) && !BoundsFailures.mayBeNoticedAround(call);
        return isSlice ? slice(call, arguments.subList(1, 3), distances) : Optional.empty();
    }

    private Optional<Assist> slice(MethodCall call, List<XExpression> bounds, Distances distances) {
        if (!bounds.stream().allMatch(distances::isOffset) || isReversed(bounds, distances)) {
            return Optional.empty();
        }
        XExpression first = bounds.get(0);
        XExpression last = bounds.get(bounds.size() - 1);
        Optional<String> start = operands.text(first).equals("0") ? Optional.of("") : distances.fromEnd(first);
        Optional<String> end = bounds.size() == 1 ? Optional.of("")
                : endOf(last, distances).filter(any -> isSameAtEnd(call, first, distances));
        Splice splice = new Splice(call, semantics).keep(distances.receiver()).write("[");
        start.ifPresentOrElse(splice::write, () -> splice.keepOperand(first));
        splice.write("..");
        end.ifPresentOrElse(splice::write, () -> splice.keepOperand(last));
        boolean isWhole = start.equals(Optional.of("")) && end.equals(start);
        // A slice reads the length after both bounds, and the second may change a list.
        boolean readsLate = start.filter(text -> !text.isEmpty()).isPresent() && end.isEmpty()
                && !operands.isString(distances.receiver()) && !SideEffects.isStable(last, call, semantics);
        return readsLate ? Optional.empty() : Optional.of(splice.write("]")
                .toAssist(Assist.Kind.SLICE, !isWhole && bounds.stream().allMatch(Operands::isTermOrSum)));
    }

    /** The first bound could put another sequence into the variable whose length the second reads. */
    private boolean isSameAtEnd(MethodCall call, XExpression first, Distances distances) {
        return distances.of(first).isPresent() || SideEffects.isStable(first, call, semantics)
                || SideEffects.isStable(distances.receiver(), call, semantics);
    }

    private static Optional<String> endOf(XExpression bound, Distances distances) {
        return distances.isLength(bound) ? Optional.of("") : distances.fromEnd(bound);
    }

    /** The compiler would warn of such a slice. */
    private static boolean isReversed(List<XExpression> bounds, Distances distances) {
        XExpression first = bounds.get(0);
        XExpression last = bounds.get(bounds.size() - 1);
        return distances.constant(first).orElse(0) > distances.constant(last).orElse(Integer.MAX_VALUE)
                || distances.of(first).flatMap(distances::constant).orElse(Integer.MAX_VALUE)
                        < distances.of(last).flatMap(distances::constant).orElse(0);
    }
}
