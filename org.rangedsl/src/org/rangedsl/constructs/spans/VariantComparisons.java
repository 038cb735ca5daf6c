package org.rangedsl.constructs.spans;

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
        if (!isEquality(operation)) {
            return Optional.empty();
        }
        List<XExpression> operands = List.of(operation.getLeft(), operation.getRight());
        List<XExpression> variants = operands.stream()
                .filter(operand -> semantics.typeOf(operand).filter(SpanClass::isVariant).isPresent()).toList();
        if (variants.isEmpty()) {
            return Optional.empty();
        }
        if (operands.stream().anyMatch(operand -> ToSpan.isNull(operand, semantics))) {
            XExpression variant = variants.get(0);
            return Optional.of(Code.format("%s %s null", NullVariants.reference(out.code(variant),
                    semantics.typeOf(variant).orElseThrow(), operation, out), operation.getOperator()));
        }
        return Optional.of(Code.format("%s%s.equals(%s)", "!=".equals(operation.getOperator()) ? "!" : "",
                NullVariants.nonNull(out.code(operation.getLeft()), operation, out),
                NullVariants.nonNull(out.code(operation.getRight()), operation, out)));
    }

    static boolean isEquality(BinaryOperation operation) {
        return "==".equals(operation.getOperator()) || "!=".equals(operation.getOperator());
    }
}
