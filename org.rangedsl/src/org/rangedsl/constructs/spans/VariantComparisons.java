package org.rangedsl.constructs.spans;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.Lowering;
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
    public Optional<Expression> lower(BinaryOperation operation, Lowering out) {
        Semantics semantics = out.semantics();
        if (!isEquality(operation)) {
            return Optional.empty();
        }
        List<XExpression> operands = List.of(operation.getLeft(), operation.getRight());
        List<XExpression> variants = operands.stream()
                .filter(operand -> semantics.typeOf(operand).filter(SpanClass::isVariant).isPresent()).toList();
        if (variants.isEmpty()) {
            return Optional.empty();
        }
        Builder make = out.at(operation);
        if (operands.stream().anyMatch(operand -> ToSpan.isNull(operand, semantics))) {
            return Optional.of(NullVariants.compare(out.bare(variants.get(0)), operation.getOperator(), make));
        }
        Expression equal = make.call(NullVariants.nonNull(out.bare(operation.getLeft()), make), "equals",
                NullVariants.nonNull(out.bare(operation.getRight()), make));
        return Optional.of("!=".equals(operation.getOperator()) ? make.not(equal) : equal);
    }

    static boolean isEquality(BinaryOperation operation) {
        return "==".equals(operation.getOperator()) || "!=".equals(operation.getOperator());
    }
}
