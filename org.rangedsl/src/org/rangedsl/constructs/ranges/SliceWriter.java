package org.rangedsl.constructs.ranges;

import java.util.function.Supplier;
import javax.lang.model.type.TypeKind;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.ranges.IndexOperand.Form;
import org.rangedsl.constructs.ranges.OffsetWriter.Check;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.Prelude;
import org.rangedsl.lowering.ReusableValue;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.syntax.BoundsFailures;
import org.rangedsl.typing.JavaTypes;

/**
 * Writes a slice: receiver, operands, one reading of the length, a check of the bounds, the access.
 *
 * <pre>
 * list[1..^1]
 * int length = list.size(); list.subList(1, Bounds.sliceEnd(1, length - 1, length))
 * </pre>
 */
record SliceWriter(IndexAccess access, IndexableType receiver, Prelude steps, Lowering out) {

    Expression lower(BoundIndexing indexing) {
        if (indexing instanceof BoundIndexing.Slice slice) {
            return steps.finish(receiver.kind() == IndexableType.Kind.STRING || mayLeaveCheckToJdk(slice)
                    ? unchecked(slice) : literal(slice));
        }
        Builder make = out.at(access);
        XExpression operand = ((BoundIndexing.ValueSlice) indexing).range();
        Supplier<Expression> target = steps.isStable(operand) ? steps.reuse(access.getReceiver())
                : ReusableValue.repeating(steps.evaluate(access.getReceiver()));
        Expression range = steps.evaluate(operand);
        return steps.finish(checked(target, OffsetWriter.ofValue(make.call(range, "start"), make),
                OffsetWriter.ofValue(make.call(range, "end"), make)));
    }

    /** For a method that checks its bounds itself, where nobody can tell when the length is read. */
    private Expression unchecked(BoundIndexing.Slice slice) {
        Builder make = out.at(access);
        boolean isString = receiver.kind() == IndexableType.Kind.STRING;
        boolean needsLength = slice.start().filter(IndexOperand::needsLength).isPresent()
                || slice.end().map(IndexOperand::needsLength).orElse(!isString);
        Supplier<Expression> text = needsLength ? steps.reuse(access.getReceiver())
                : ReusableValue.repeating(out.value(access.getReceiver()));
        Expression target = text.get();
        Supplier<Expression> length = () -> receiver.length(text.get(), make);
        Expression start = start(slice).resolve(length, Check.LATER);
        OffsetWriter end = end(slice);
        return isString && end.isEdge(Form.FROM_END) ? make.call(target, "substring", start)
                : receiver.slice(target, start, end.resolve(length, Check.LATER), make);
    }

    /** The start is used twice. If it needs the length, then so early that the end must be known by then. */
    private Expression literal(BoundIndexing.Slice slice) {
        boolean startIsStable = slice.start().map(start -> steps.isStable(start.operand())).orElse(true);
        boolean endIsStable = slice.end().map(end -> steps.isStable(end.operand())).orElse(true);
        boolean earlyLength = slice.start().filter(IndexOperand::needsLength).isPresent();
        if (startIsStable && (endIsStable || !earlyLength)) {
            return checked(steps.reuse(access.getReceiver()), start(slice), end(slice));
        }
        Supplier<Expression> target = ReusableValue.repeating(steps.evaluate(access.getReceiver()));
        OffsetWriter start = start(slice).evaluated(steps, "start");
        return checked(target, start, end(slice).evaluated(steps, "end"));
    }

    private Expression checked(Supplier<Expression> target, OffsetWriter start, OffsetWriter end) {
        Builder make = out.at(access);
        Expression sliced = target.get();
        Supplier<Expression> length = () -> receiver.length(target.get(), make);
        if (start.isEdge(Form.FROM_START) && end.isEdge(Form.FROM_END)) {
            return receiver.slice(sliced, make.constant(0), length.get(), make);
        }
        if (!receiver.hasFixedLength() && (start.needsLength() || end.needsLength())) {
            length = ReusableValue.keeping(length.get(), make.temporary("length", make.primitive(TypeKind.INT)), make);
        }
        Expression first = start.resolve(length, Check.LATER);
        if (receiver.kind() == IndexableType.Kind.STRING) {
            return receiver.slice(sliced, first, end.resolve(length, Check.LATER), make);
        }
        if (receiver.kind() == IndexableType.Kind.SPAN) {
            // A span checks the bounds itself, with the same message.
            Expression last = end.resolve(length, Check.LATER);
            return receiver.slice(sliced, first, start.isEdge(Form.FROM_START) ? last : make.binary(last, "-", first),
                    make);
        }
        return receiver.slice(sliced, first, OffsetWriter.bounds(receiver.slicesByCount() ? "sliceLength" : "sliceEnd",
                make, start.resolve(length, Check.LATER), end.resolve(length, Check.LATER), length.get()), make);
    }

    /** Ejected Java does without the runtime's check, where the JDK refuses the same bounds. */
    private boolean mayLeaveCheckToJdk(BoundIndexing.Slice slice) {
        boolean endsInside = slice.end()
                .map(end -> end.form() == Form.FROM_END && end.constant(out.semantics()).isPresent()).orElse(true);
        // A later bound could change the length that an earlier one has read.
        boolean keepsOrder = slice.start().filter(IndexOperand::needsLength).isEmpty()
                || slice.end().map(end -> steps.isInert(end.operand())).orElse(true);
        boolean isChecked = receiver.kind() == IndexableType.Kind.ARRAY ? endsInside
                : receiver.kind() == IndexableType.Kind.LIST
                        && JavaTypes.nameOf(receiver.type()).startsWith("java.util.");
        return out.names().isEjecting() && isChecked && keepsOrder && !BoundsFailures.mayBeNoticedAround(access);
    }

    private OffsetWriter start(BoundIndexing.Slice slice) {
        return slice.start().map(start -> OffsetWriter.of(start, steps, out))
                .orElseGet(() -> OffsetWriter.edge(Form.FROM_START, out.at(access)));
    }

    private OffsetWriter end(BoundIndexing.Slice slice) {
        return slice.end().map(end -> OffsetWriter.of(end, steps, out))
                .orElseGet(() -> OffsetWriter.edge(Form.FROM_END, out.at(access)));
    }
}
