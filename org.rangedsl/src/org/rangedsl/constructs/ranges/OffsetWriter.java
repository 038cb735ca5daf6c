package org.rangedsl.constructs.ranges;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.constructs.ranges.IndexOperand.Form;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Unary;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.Prelude;
import org.rangedsl.model.Conditional;
import org.rangedsl.typing.RuntimeTypes;

/**
 * A position as Java: its operand, and the arithmetic that makes an {@code int} of it without any object.
 *
 * @param isStable whether the operand may be repeated, and evaluated late
 */
record OffsetWriter(Form form, Expression operand, boolean isStable, Optional<Integer> constant, Builder make) {

    /** Who notices a negative operand of {@code ^}, which would point past the end. */
    enum Check {
        LATER, HERE
    }

    static OffsetWriter of(IndexOperand position, Prelude steps, Lowering out) {
        Builder make = out.at(position.operand());
        Expression operand = position.form() == Form.CHOICE ? packed(position, out)
                : out.unconverted(position.operand());
        // A char or an Integer might choose another overload than the one for int.
        if (position.form() == Form.FROM_START && out.semantics().typeOf(position.operand())
                .filter(type -> type.getKind() != TypeKind.INT).isPresent()) {
            operand = make.cast(make.primitive(TypeKind.INT), operand);
        }
        return new OffsetWriter(position.form(), operand, steps.isInert(position.operand()),
                position.constant(out.semantics()), make);
    }

    /** A missing end of a range. */
    static OffsetWriter edge(Form form, Builder make) {
        return new OffsetWriter(form, make.constant(0), true, Optional.of(0), make);
    }

    /** An end of a {@code Range} object that a variable holds. */
    static OffsetWriter ofValue(Expression index, Builder make) {
        return new OffsetWriter(Form.VALUE, index, true, Optional.empty(), make);
    }

    boolean needsLength() {
        return form != Form.FROM_START;
    }

    /** Whether this is {@code 0} or {@code ^0}. */
    boolean isEdge(Form edge) {
        return form == edge && constant.equals(Optional.of(0));
    }

    /** Evaluates the operand now, unless it is stable. */
    OffsetWriter evaluated(Prelude steps, String hint) {
        TypeMirror type = form == Form.VALUE ? make.types().named(RuntimeTypes.INDEX) : make.primitive(TypeKind.INT);
        return isStable ? this : new OffsetWriter(form, steps.save(operand, type, hint), true, constant, make);
    }

    /** The offset from the start. The operand is evaluated before the length, which is asked for at most once. */
    Expression resolve(Supplier<Expression> length, Check check) {
        return switch (form) {
            case FROM_START -> operand;
            case VALUE -> make.helper(operand, ".offset", List.of(length.get()), make.primitive(TypeKind.INT));
            case CHOICE -> bounds("unpack", make, operand, length.get());
            case FROM_END -> isEdge(Form.FROM_END) ? length.get()
                    : constant.isPresent() || isStable && check == Check.LATER ? make.binary(length.get(), "-", operand)
                    : bounds("fromEnd", make, operand, length.get());
        };
    }

    static Expression bounds(String method, Builder make, Expression... values) {
        return make.callStatic(RuntimeTypes.BOUNDS, method, make.primitive(TypeKind.INT), values);
    }

    /** {@code c ? n : ^m} as one {@code int}: {@code c ? n : ~m}. */
    private static Expression packed(IndexOperand position, Lowering out) {
        Builder make = out.at(position.operand());
        if (position.form() == Form.CHOICE) {
            Conditional choice = (Conditional) position.operand();
            return make.choice(out.value(choice.getCondition()),
                    packed(IndexOperand.bound(choice.getThen(), out.semantics()), out),
                    packed(IndexOperand.bound(choice.getElse(), out.semantics()), out), make.primitive(TypeKind.INT));
        }
        Expression checked = bounds(position.form() == Form.VALUE ? "pack" : "nonNegative", make,
                out.unconverted(position.operand()));
        return position.form() == Form.FROM_END ? new Unary("~", checked, checked.type(), make.origin()) : checked;
    }
}
