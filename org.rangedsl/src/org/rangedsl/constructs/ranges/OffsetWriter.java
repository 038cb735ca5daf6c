package org.rangedsl.constructs.ranges;

import java.util.Optional;
import java.util.function.Supplier;
import javax.lang.model.type.TypeKind;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.ranges.IndexOperand.Form;
import org.rangedsl.lowering.ExpressionSteps;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Precedence;
import org.rangedsl.model.Conditional;
import org.rangedsl.typing.RuntimeTypes;

/** A position as Java: its operand, and the arithmetic that makes an {@code int} of it without any object. */
final class OffsetWriter {
    private final Form form;
    private final Code operand;
    private final Shape shape;
    private final Optional<Integer> constant;
    private final EObject at;
    private final JavaWriter out;

    /** What may be done with the operand's code. */
    private record Shape(boolean primary, boolean stable) {
        static final Shape NAME = new Shape(true, true);
    }

    /** Who notices a negative operand of {@code ^}, which would point past the end. */
    enum Check {
        LATER, HERE
    }

    private OffsetWriter(Form form, Code operand, Shape shape, Optional<Integer> constant, EObject at, JavaWriter out) {
        this.form = form;
        this.operand = operand;
        this.shape = shape;
        this.constant = constant;
        this.at = at;
        this.out = out;
    }

    static OffsetWriter of(IndexOperand position, ExpressionSteps steps, JavaWriter out) {
        Code operand = position.form() == Form.CHOICE ? packed(position, out) : out.unconverted(position.operand());
        boolean primary = Precedence.isPrimary(position.operand());
        // A char or an Integer might choose another overload than the one for int.
        if (position.form() == Form.FROM_START && out.semantics().typeOf(position.operand())
                .filter(type -> type.getKind() != TypeKind.INT).isPresent()) {
            operand = Code.format("(int) %s", primary ? operand : operand.parenthesized());
        }
        return new OffsetWriter(position.form(), operand, new Shape(primary, steps.isInert(position.operand())),
                position.constant(out.semantics()), position.operand(), out);
    }

    /** A missing end of a range. */
    static OffsetWriter edge(Form form, EObject at, JavaWriter out) {
        return new OffsetWriter(form, Code.text("0"), Shape.NAME, Optional.of(0), at, out);
    }

    /** An end of a {@code Range} object that a variable holds. */
    static OffsetWriter ofValue(Code index, EObject at, JavaWriter out) {
        return new OffsetWriter(Form.VALUE, index, Shape.NAME, Optional.empty(), at, out);
    }

    boolean needsLength() {
        return form != Form.FROM_START;
    }

    /** Whether this is {@code 0} or {@code ^0}. */
    boolean isEdge(Form edge) {
        return form == edge && constant.equals(Optional.of(0));
    }

    /** Evaluates the operand now, unless it is stable. */
    OffsetWriter evaluated(ExpressionSteps steps, String hint) {
        if (shape.stable) {
            return this;
        }
        Code type = form == Form.VALUE ? out.type(RuntimeTypes.INDEX, at) : Code.text("int");
        return new OffsetWriter(form, steps.save(operand, type, hint), Shape.NAME, constant, at, out);
    }

    /** The offset from the start. The operand is evaluated before the length, which is asked for at most once. */
    Code resolve(Supplier<Code> length, Check check) {
        Code primary = shape.primary ? operand : operand.parenthesized();
        return switch (form) {
            case FROM_START -> operand;
            case VALUE -> Code.format("%s.offset(%s)", primary, length.get());
            case CHOICE -> Code.format("%s.unpack(%s, %s)", bounds(at, out), operand, length.get());
            case FROM_END -> isEdge(Form.FROM_END) ? length.get()
                    : constant.isPresent() || shape.stable && check == Check.LATER
                    ? Code.format("%s - %s", length.get(), primary)
                    : Code.format("%s.fromEnd(%s, %s)", bounds(at, out), operand, length.get());
        };
    }

    static Code bounds(EObject at, JavaWriter out) {
        return out.qualifier(RuntimeTypes.BOUNDS, at);
    }

    /** {@code c ? n : ^m} as one {@code int}: {@code c ? n : ~m}. */
    private static Code packed(IndexOperand position, JavaWriter out) {
        if (position.form() == Form.CHOICE) {
            Conditional choice = (Conditional) position.operand();
            return Code.format("%s ? %s : %s", out.code(choice.getCondition()),
                    packed(IndexOperand.of(choice.getThen(), out.semantics()).orElseThrow(), out),
                    packed(IndexOperand.of(choice.getElse(), out.semantics()).orElseThrow(), out));
        }
        Code checked = Code.format(position.form() == Form.VALUE ? "%s.pack(%s)" : "%s.nonNegative(%s)",
                bounds(position.operand(), out), out.unconverted(position.operand()));
        return position.form() == Form.FROM_END ? Code.format("~%s", checked) : checked;
    }
}
