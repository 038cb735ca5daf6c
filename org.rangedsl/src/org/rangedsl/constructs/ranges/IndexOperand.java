package org.rangedsl.constructs.ranges;

import static org.rangedsl.code.Invariant.require;

import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.javac.ConstantEvaluator;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.FromEndIndex;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/**
 * An expression that says where in a sequence.
 *
 * @param operand what is evaluated: without parentheses, and without the {@code ^}
 */
record IndexOperand(Form form, XExpression operand) {
    /** How a position is given. */
    enum Form {
        FROM_START, FROM_END,
        /** An {@code Index} object. */
        VALUE,
        /** A conditional with a {@code ^} in a branch. */
        CHOICE
    }

    /** Empty if its type is unknown or wrong; the latter is reported. */
    static Optional<IndexOperand> of(XExpression expression, Semantics semantics) {
        XExpression inner = Nodes.withoutParentheses(expression);
        if (inner instanceof FromEndIndex fromEnd) {
            XExpression count = Nodes.withoutParentheses(fromEnd.getOperand());
            return semantics.typeOf(count).filter(semantics.types()::promotesToInt)
                    .map(type -> new IndexOperand(Form.FROM_END, count));
        }
        if (inner instanceof Conditional choice && hasFromEnd(choice)) {
            return of(choice.getThen(), semantics).flatMap(then -> of(choice.getElse(), semantics))
                    .map(otherwise -> new IndexOperand(Form.CHOICE, choice));
        }
        Optional<TypeMirror> type = ConversionFinder.of(semantics).typeOf(inner, semantics);
        if (type.filter(semantics.types()::promotesToInt).isPresent()) {
            return Optional.of(new IndexOperand(Form.FROM_START, inner));
        }
        if (type.isPresent() && !JavaTypes.is(type.get(), RuntimeTypes.INDEX)) {
            semantics.error(inner, DiagnosticCode.INDEX_OPERAND,
                    "an index must be an int or an Index, but this is " + semantics.describe(type.get()));
            return Optional.empty();
        }
        return type.map(index -> new IndexOperand(Form.VALUE, inner));
    }

    /** The position in a member without errors. */
    static IndexOperand bound(XExpression expression, Semantics semantics) {
        return require(of(expression, semantics), "the meaning of an index");
    }

    static void checkNotNegative(XExpression operand, Semantics semantics) {
        constant(operand, semantics).filter(value -> value < 0).ifPresent(value -> semantics.error(operand,
                DiagnosticCode.INDEX_NEGATIVE, "an index cannot be negative, but this is " + value
                + "; the last element is ^1"));
    }

    boolean needsLength() {
        return form != Form.FROM_START;
    }

    Optional<Integer> constant(Semantics semantics) {
        return constant(operand, semantics);
    }

    private static Optional<Integer> constant(XExpression operand, Semantics semantics) {
        return semantics.constantOf(operand).map(value -> (Integer) ConstantEvaluator.cast(value, TypeKind.INT));
    }

    private static boolean hasFromEnd(XExpression expression) {
        XExpression inner = Nodes.withoutParentheses(expression);
        return inner instanceof FromEndIndex || inner instanceof Conditional choice
                && (hasFromEnd(choice.getThen()) || hasFromEnd(choice.getElse()));
    }
}
