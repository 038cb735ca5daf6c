package org.rangedsl.constructs.nulls;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.ExpressionSteps;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Precedence;
import org.rangedsl.lowering.StableOperands;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.typing.Semantics;

/**
 * Compares a primitive that was reached through {@code ?.} by value. Null is neither less nor greater than anything,
 * and equal only to null.
 *
 * <pre>
 * names?.size() &gt; 0
 * names != null &amp;&amp; names.size() &gt; 0
 * </pre>
 */
public final class LiftedComparisons implements Construct<BinaryOperation> {
    private static final Set<String> ORDERINGS = Set.of("<", "<=", ">", ">=");

    static boolean isComparison(BinaryOperation operation) {
        return ORDERINGS.contains(operation.getOperator()) || "==".equals(operation.getOperator())
                || "!=".equals(operation.getOperator());
    }

    @Override
    public Class<BinaryOperation> subject() {
        return BinaryOperation.class;
    }

    /** Java refuses {@code ==} between two different boxes. */
    @Override
    public Optional<Code> sketch(BinaryOperation operation, JavaWriter out) {
        Semantics semantics = out.semantics();
        if (!isLifted(operation, semantics)) {
            return Optional.empty();
        }
        if (sides(operation).anyMatch(side -> semantics.typeOf(side).isEmpty())) {
            out.unbound(operation);
        }
        return semantics.typeOf(operation.getLeft()).flatMap(semantics.types()::unboxed)
                .filter(type -> sides(operation).allMatch(side -> isBox(side, semantics)))
                .map(type -> out.copy(operation, part -> part != operation.getLeft() ? out.code(part)
                        : Code.format("(%s) (%s)", type, out.code(part))));
    }

    @Override
    public Optional<Code> lower(BinaryOperation operation, JavaWriter out) {
        Semantics semantics = out.semantics();
        if (!isLifted(operation, semantics) || sides(operation).map(out::convertedType)
                .anyMatch(type -> type.getKind() == TypeKind.NULL || SpanClass.isVariant(type))) {
            return Optional.empty();
        }
        if (sides(operation).anyMatch(side -> semantics.types().unboxed(out.convertedType(side)).isEmpty())) {
            TypeMirror left = out.convertedType(operation.getLeft());
            TypeMirror right = out.convertedType(operation.getRight());
            return Optional.of(operation).filter(any -> !ORDERINGS.contains(operation.getOperator())
                    && (semantics.types().converts(left, right) || semantics.types().converts(right, left)))
                    .map(any -> Code.format("%s%s.equals(%s, %s)", isUnequal(operation) ? "!" : "",
                            out.qualifier("java.util.Objects", operation), out.code(operation.getLeft()),
                            out.code(operation.getRight())));
        }
        return sides(operation).filter(side -> canSkip(side, operation, semantics)).findFirst()
                .flatMap(chain -> guarded(chain, operation, out)).or(() -> Optional.of(throughBoxes(operation, out)));
    }

    private static boolean isLifted(BinaryOperation operation, Semantics semantics) {
        return isComparison(operation)
                && sides(operation).anyMatch(side -> NullablePrimitives.of(side, semantics).isPresent());
    }

    private static Stream<XExpression> sides(BinaryOperation operation) {
        return Stream.of(operation.getLeft(), operation.getRight());
    }

    private static boolean isBox(XExpression side, Semantics semantics) {
        return semantics.typeOf(side).filter(semantics.types()::isBox).isPresent();
    }

    private static boolean isUnequal(BinaryOperation operation) {
        return "!=".equals(operation.getOperator());
    }

    /** Whether a side is a chain, and nobody can tell if the other side is evaluated. */
    private static boolean canSkip(XExpression side, BinaryOperation operation, Semantics semantics) {
        XExpression other = side == operation.getLeft() ? operation.getRight() : operation.getLeft();
        return NullSafeChains.isChain(side) && NullablePrimitives.of(side, semantics).isPresent()
                && StableOperands.isInert(other, operation, semantics);
    }

    private static Optional<Code> guarded(XExpression chain, BinaryOperation operation, JavaWriter out) {
        String joint = isUnequal(operation) ? " || " : " && ";
        return NullSafeChains.tests(chain, isUnequal(operation) ? "==" : "!=", out).map(tests -> {
            Code comparison = out.copy(operation, part -> part == chain ? out.after(NullSafeChains.class, chain)
                    : out.code(part));
            Code whole = Code.format("%s%s%s", Code.join(joint, tests), joint, comparison);
            return operation.eContainer() instanceof BinaryOperation outer && joint.contains(outer.getOperator())
                    && outer.getOperator().length() == 2 ? whole : Precedence.fit(whole, operation);
        });
    }

    private static Code throughBoxes(BinaryOperation operation, JavaWriter out) {
        ExpressionSteps steps = out.steps(operation);
        List<Code> values = new ArrayList<>();
        List<Code> boxes = new ArrayList<>();
        for (XExpression side : sides(operation).toList()) {
            Code value = steps.evaluate(side);
            TypeMirror type = out.convertedType(side);
            boolean isBox = !type.getKind().isPrimitive();
            values.add(isBox && !boxes.isEmpty()
                    ? Code.format("%s.%sValue()", value, out.semantics().types().unboxed(type).orElseThrow()) : value);
            if (isBox) {
                boxes.add(value);
            }
        }
        Code comparison = Code.format("%s %s %s", values.get(0), operation.getOperator(), values.get(1));
        List<Code> present = boxes.stream().map(box -> Code.format("%s != null", box)).toList();
        Code whole = Code.format("%s && %s", Code.join(" && ", present), comparison);
        if (!ORDERINGS.contains(operation.getOperator()) && (boxes.size() == 2 || isUnequal(operation))) {
            Code otherwise = boxes.size() == 1 ? Code.text("true") : Code.format("(%s == null) %s (%s == null)",
                    boxes.get(0), operation.getOperator(), boxes.get(1));
            whole = Code.format("(%s) ? %s : %s", Code.join(" && ", present), comparison, otherwise);
        }
        return steps.finish(Precedence.fit(whole, operation));
    }
}
