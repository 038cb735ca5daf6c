package org.rangedsl.spans;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.typing.Semantics;

/**
 * Compares variants by what they hold, since their identity means nothing.
 *
 * <pre>
 * value == null
 * Variants.refOf(value) == null
 * </pre>
 */
public final class VariantComparisons implements Construct<BinaryOperation> {
    @Override
    public Class<BinaryOperation> subject() {
        return BinaryOperation.class;
    }

    @Override
    public Optional<Code> lower(BinaryOperation operation, JavaWriter out) {
        Semantics semantics = out.semantics();
        if (!isEquality(operation) || !Dialect.isUsed(semantics)) {
            return Optional.empty();
        }
        List<XExpression> operands = List.of(operation.getLeft(), operation.getRight());
        List<XExpression> variants = operands.stream()
                .filter(operand -> semantics.typeOf(operand).filter(SpanClass::isVariant).isPresent()).toList();
        if (variants.isEmpty()) {
            return Optional.empty();
        }
        if (operands.stream().anyMatch(operand -> ToSpan.isNull(operand, semantics))) {
            return Optional.of(Code.format("%s.refOf(%s) %s null", out.type(SpanClass.FLAT + "Variants", operation),
                    out.code(variants.get(0)), operation.getOperator()));
        }
        Code variant = out.type(SpanClass.VARIANT, operation);
        return Optional.of(Code.format("%s%s.of(%s).equals(%s.of(%s))", "!=".equals(operation.getOperator()) ? "!" : "",
                variant, out.code(operation.getLeft()), variant, out.code(operation.getRight())));
    }

    static boolean isEquality(BinaryOperation operation) {
        return "==".equals(operation.getOperator()) || "!=".equals(operation.getOperator());
    }
}
