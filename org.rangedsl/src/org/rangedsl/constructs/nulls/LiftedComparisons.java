package org.rangedsl.constructs.nulls;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.spans.NullVariants;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.Prelude;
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
    public Optional<Expression> lower(BinaryOperation operation, Lowering out) {
        Semantics semantics = out.semantics();
        if (!isLifted(operation, semantics) || sides(operation).map(out::convertedType)
                .anyMatch(type -> type.getKind() == TypeKind.NULL || SpanClass.isVariant(type))) {
            return Optional.empty();
        }
        Builder make = out.at(operation);
        if (sides(operation).anyMatch(side -> semantics.types().unboxed(out.convertedType(side)).isEmpty())) {
            TypeMirror left = out.convertedType(operation.getLeft());
            TypeMirror right = out.convertedType(operation.getRight());
            if (ORDERINGS.contains(operation.getOperator())
                    || !semantics.types().converts(left, right) && !semantics.types().converts(right, left)) {
                return Optional.empty();
            }
            Expression equal = make.callStatic("java.util.Objects", "equals", make.primitive(TypeKind.BOOLEAN),
                    out.bare(operation.getLeft()), out.bare(operation.getRight()));
            return Optional.of(isUnequal(operation) ? make.not(equal) : equal);
        }
        return sides(operation).filter(side -> canSkip(side, operation, out)).findFirst()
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
    private static boolean canSkip(XExpression side, BinaryOperation operation, Lowering out) {
        XExpression other = side == operation.getLeft() ? operation.getRight() : operation.getLeft();
        return NullSafeChains.isChain(side) && NullablePrimitives.of(side, out.semantics()).isPresent()
                && out.prelude(operation).isInert(other);
    }

    private static Optional<Expression> guarded(XExpression chain, BinaryOperation operation, Lowering out) {
        return NullSafeChains.tests(chain, isUnequal(operation) ? "==" : "!=", out).map(tests -> {
            tests.add((Expression) out.copy(operation, part -> part == chain ? out.after(NullSafeChains.class, chain)
                    : out.node(part)));
            return out.at(operation).join(isUnequal(operation) ? "||" : "&&", tests);
        });
    }

    private static Expression throughBoxes(BinaryOperation operation, Lowering out) {
        Builder make = out.at(operation);
        Prelude steps = out.prelude(operation);
        List<Expression> values = new ArrayList<>();
        List<Expression> boxes = new ArrayList<>();
        for (XExpression side : sides(operation).toList()) {
            Expression value = steps.evaluate(side);
            TypeMirror type = out.convertedType(side);
            boolean isBox = !type.getKind().isPrimitive();
            values.add(!isBox || boxes.isEmpty() ? value
                    : make.call(value, require(make.types().unboxed(type), "the primitive in a box") + "Value"));
            if (isBox) {
                boxes.add(value);
            }
        }
        String operator = operation.getOperator();
        Expression comparison = make.binary(values.get(0), operator, values.get(1));
        Expression present = make.join("&&", boxes.stream().map(box -> NullVariants.compare(box, "!=", make)).toList());
        if (ORDERINGS.contains(operator) || boxes.size() == 1 && !isUnequal(operation)) {
            return steps.finish(make.binary(present, "&&", comparison));
        }
        return steps.finish(boxes.size() == 1 ? make.binary(make.not(present), "||", comparison)
                : make.choice(present, comparison, make.binary(NullVariants.compare(boxes.get(0), "==", make), operator,
                        NullVariants.compare(boxes.get(1), "==", make)), comparison.type()));
    }
}
