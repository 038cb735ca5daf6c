package org.rangedsl.constructs.nulls;

import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.ir.Expression;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.Coalescing;
import org.rangedsl.model.Lambda;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Binder;
import org.rangedsl.typing.InferredTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;
import org.rangedsl.typing.TargetTypes;
import org.rangedsl.typing.WritableType;

/**
 * Casts a null operator that has many others nested in it to its own type. Where a conditional has a target, javac
 * types its branches several times, so nested ones take exponential time. The operand of a cast has no target.
 *
 * <pre>
 * a?.join(b?.join(...))
 * ((String) (a == null ? null : a.join(...)))
 * </pre>
 */
public final class NestedNullOperators implements Construct<XExpression> {
    private static final int MOST_LEVELS_WITHOUT_CAST = 4;
    private static final Binder<EObject, Integer> LEVELS = NestedNullOperators::countLevels;

    /** Marks the operand of the cast. */
    private record Operand(XExpression operator) {
    }

    @Override
    public Class<XExpression> subject() {
        return XExpression.class;
    }

    @Override
    public Optional<Code> sketch(XExpression node, JavaWriter out) {
        Semantics semantics = out.semantics();
        if (!needsCast(node, semantics)) {
            return Optional.empty();
        }
        Code operand = out.next(node).marked(new Operand(node));
        boolean isUntyped = values(node, semantics).anyMatch(value -> (NullSafeChains.isChain(value)
                ? NullSafeChains.unskippedType(value, semantics) : semantics.attributedType(value)).isEmpty());
        Optional<Code> type = isUntyped ? Optional.of(StandIns.UNKNOWN_TYPE)
                : ownType(node, semantics).map(own -> out.type(own, node));
        return Optional.of(type.map(name -> Code.format("((%s) %s)", name, operand)).orElse(operand));
    }

    @Override
    public Optional<Expression> lower(XExpression node, Lowering out) {
        return !needsCast(node, out.semantics()) ? Optional.empty()
                : ownType(node, out.semantics()).map(type -> out.at(node).cast(type, out.next(node)));
    }

    private static boolean needsCast(XExpression node, Semantics semantics) {
        return isOperator(node) && !isSideOfCoalescing(node)
                && semantics.bound(LEVELS, node) > MOST_LEVELS_WITHOUT_CAST
                && !SideEffects.isResultUnused(node, semantics) && !NameUses.isWritten(node)
                && values(node, semantics).noneMatch(ConversionFinder::isFunction)
                && !(node.eContainer() instanceof Lambda lambda && TargetTypes.resultType(lambda, semantics).isEmpty());
    }

    /** Empty where the target has a say, so that a cast could change the meaning. */
    private static Optional<TypeMirror> ownType(XExpression node, Semantics semantics) {
        Optional<TypeMirror> first = semantics.typeOf(node instanceof Coalescing choice ? choice.getLeft() : node);
        return semantics.typeAt(new Operand(node)).filter(type -> !ConversionFinder.of(semantics).concerns(type)
                && values(node, semantics).noneMatch(value -> InferredTypes.dependsOnTarget(value, semantics))
                && new WritableType(type, node, semantics).isExact() && (type.getKind().isPrimitive()
                        || first.filter(own -> semantics.types().mirrors().isSameType(own, type)).isPresent()));
    }

    /** The expressions that may give the result. */
    private static Stream<XExpression> values(XExpression node, Semantics semantics) {
        return ConversionFinder.leaves(node, semantics).stream().flatMap(leaf -> leaf instanceof Coalescing choice
                ? Stream.concat(values(choice.getLeft(), semantics), values(choice.getRight(), semantics))
                : Stream.of(leaf));
    }

    private static boolean isOperator(EObject node) {
        return node instanceof Coalescing || node instanceof XExpression value && NullSafeChains.isChain(value);
    }

    private static boolean isSideOfCoalescing(EObject node) {
        return Nodes.withParentheses(node).eContainer() instanceof Coalescing;
    }

    /** {@code a ?? b ?? c} counts as one. */
    private static int countLevels(EObject node, Semantics semantics) {
        int below = 0;
        for (EObject child : Nodes.children(node)) {
            below = Math.max(below, semantics.bound(LEVELS, child));
        }
        return isOperator(node) && !(node instanceof Coalescing && isSideOfCoalescing(node)) ? below + 1 : below;
    }
}
