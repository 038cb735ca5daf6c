package org.rangedsl.constructs.ranges;

import java.util.function.Supplier;
import javax.lang.model.type.TypeKind;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.ranges.IndexOperand.Form;
import org.rangedsl.constructs.ranges.OffsetWriter.Check;
import org.rangedsl.lowering.ExpressionSteps;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.ReusableValue;
import org.rangedsl.model.IndexAccess;

/**
 * Writes a slice: receiver, operands, one reading of the length, a check of the bounds, the access.
 *
 * <pre>
 * list[1..^1]
 * int length = list.size(); list.subList(1, Bounds.sliceEnd(1, length - 1, length))
 * </pre>
 */
final class SliceWriter {
    private final IndexAccess access;
    private final IndexableType receiver;
    private final ExpressionSteps steps;
    private final JavaWriter out;

    /** Where a value that is used twice is kept. */
    private enum Mode {
        INLINE, STEPS
    }

    SliceWriter(IndexAccess access, IndexableType receiver, ExpressionSteps steps, JavaWriter out) {
        this.access = access;
        this.receiver = receiver;
        this.steps = steps;
        this.out = out;
    }

    Code lower(BoundIndexing indexing) {
        if (indexing instanceof BoundIndexing.Slice slice) {
            return steps.finish(receiver.kind() == IndexableType.Kind.STRING ? substring(slice) : literal(slice));
        }
        XExpression operand = ((BoundIndexing.ValueSlice) indexing).range();
        boolean inline = steps.isStable(operand) && !steps.isHoisted();
        Supplier<Code> target = inline ? steps.reuse(access.getReceiver())
                : ReusableValue.repeating(steps.evaluate(access.getReceiver()));
        Code range = steps.evaluate(operand);
        return steps.finish(checked(target, OffsetWriter.ofValue(Code.format("%s.start()", range), access, out),
                OffsetWriter.ofValue(Code.format("%s.end()", range), access, out), inline ? Mode.INLINE : Mode.STEPS));
    }

    /** {@code substring} checks its bounds itself, and nobody can tell when a string's length is read. */
    private Code substring(BoundIndexing.Slice slice) {
        boolean needsLength = slice.start().filter(IndexOperand::needsLength).isPresent()
                || slice.end().filter(IndexOperand::needsLength).isPresent();
        Supplier<Code> text = needsLength ? steps.reuse(access.getReceiver())
                : ReusableValue.repeating(out.operand(access.getReceiver()));
        Code target = text.get();
        Supplier<Code> length = () -> receiver.length(text.get());
        Code start = start(slice).resolve(length, Check.LATER);
        OffsetWriter end = end(slice);
        return end.isEdge(Form.FROM_END) ? Code.format("%s.substring(%s)", target, start)
                : receiver.slice(target, start, end.resolve(length, Check.LATER), access, out);
    }

    /** The start is used twice. If it needs the length, then so early that the end must be known by then. */
    private Code literal(BoundIndexing.Slice slice) {
        boolean startIsStable = slice.start().map(start -> steps.isStable(start.operand())).orElse(true);
        boolean endIsStable = slice.end().map(end -> steps.isStable(end.operand())).orElse(true);
        boolean earlyLength = slice.start().filter(IndexOperand::needsLength).isPresent();
        if (startIsStable && (endIsStable || !earlyLength) && !steps.isHoisted()) {
            return checked(steps.reuse(access.getReceiver()), start(slice), end(slice), Mode.INLINE);
        }
        Supplier<Code> target = ReusableValue.repeating(steps.evaluate(access.getReceiver()));
        OffsetWriter start = start(slice).evaluated(steps, "start");
        return checked(target, start, end(slice).evaluated(steps, "end"), Mode.STEPS);
    }

    private Code checked(Supplier<Code> target, OffsetWriter start, OffsetWriter end, Mode mode) {
        Code sliced = target.get();
        Supplier<Code> length = () -> receiver.length(target.get());
        if (start.isEdge(Form.FROM_START) && end.isEdge(Form.FROM_END)) {
            return receiver.slice(sliced, Code.text("0"), length.get(), access, out);
        }
        if (!receiver.hasFixedLength() && (start.needsLength() || end.needsLength())) {
            length = mode == Mode.STEPS ? ReusableValue.repeating(steps.save(length.get(), Code.text("int"), "length"))
                    : ReusableValue.assigning(length.get(), out.semantics().types().primitive(TypeKind.INT), "length",
                            access, out);
        }
        Code first = start.resolve(length, Check.LATER);
        if (receiver.kind() == IndexableType.Kind.STRING) {
            return receiver.slice(sliced, first, end.resolve(length, Check.LATER), access, out);
        }
        Code check = Code.format("%s.%s(%s, %s, %s)", OffsetWriter.bounds(access, out),
                receiver.slicesByCount() ? "sliceLength" : "sliceEnd", start.resolve(length, Check.LATER),
                end.resolve(length, Check.LATER), length.get());
        return receiver.slice(sliced, first, check, access, out);
    }

    private OffsetWriter start(BoundIndexing.Slice slice) {
        return slice.start().map(start -> OffsetWriter.of(start, steps, out))
                .orElseGet(() -> OffsetWriter.edge(Form.FROM_START, access, out));
    }

    private OffsetWriter end(BoundIndexing.Slice slice) {
        return slice.end().map(end -> OffsetWriter.of(end, steps, out))
                .orElseGet(() -> OffsetWriter.edge(Form.FROM_END, access, out));
    }
}
