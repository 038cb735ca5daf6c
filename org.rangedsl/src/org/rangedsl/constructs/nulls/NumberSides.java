package org.rangedsl.constructs.nulls;

import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.model.Cast;
import org.rangedsl.model.Coalescing;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/**
 * Keeps a conditional from promoting the sides of {@code ??} to each other, where they are unlike numbers. For a
 * primitive target each converts on its own. Without one, two boxes stay boxes, since the right one may be null too.
 *
 * <pre>
 * double size = count ?? 0.5f;
 * double size = count != null ? (double) count : 0.5f;
 * </pre>
 */
final class NumberSides {
    private final Coalescing node;
    private final JavaWriter out;
    private final Semantics semantics;
    private final Optional<PrimitiveType> left;
    private final Optional<PrimitiveType> right;

    NumberSides(Coalescing node, JavaWriter out) {
        this.node = node;
        this.out = out;
        semantics = out.semantics();
        left = semantics.typeOf(node.getLeft()).flatMap(semantics.types()::unboxed);
        right = semantics.typeOf(node.getRight()).flatMap(semantics.types()::unboxed);
    }

    /** The left side, given as its box. */
    Code left(Code box) {
        if (target().isPresent() || !areUnlike() || !isBox(node.getRight())) {
            return unboxedLeft(box);
        }
        boolean isNumber = left.get().getKind() != TypeKind.CHAR && left.get().getKind() != TypeKind.BOOLEAN;
        return Code.format("(%s) %s", out.type(isNumber ? "java.lang.Number" : "java.lang.Object", node), box);
    }

    /** The left side, given as a primary expression. */
    Code unboxedLeft(Code value) {
        return target().map(target -> cast(value, left.orElseThrow(), target)).orElse(value);
    }

    /** The conditional widens this side to the type that the left has been cast to. */
    Code right(Code value) {
        return target().filter(target -> !semantics.types().converts(right.orElseThrow(), target))
                .map(target -> cast(value.parenthesized(), right.orElseThrow(), target)).orElse(value);
    }

    private Code cast(Code value, PrimitiveType source, TypeMirror target) {
        return source.getKind() == target.getKind() && !isBox(node.getRight()) ? value
                : Code.format("(%s) %s%s", out.type(target, node),
                        semantics.types().converts(source, target) ? "" : "(" + source + ") ", value);
    }

    private boolean areUnlike() {
        return left.isPresent() && right.isPresent() && left.get().getKind() != right.get().getKind();
    }

    private boolean isBox(XExpression side) {
        return semantics.typeOf(side).filter(semantics.types()::isBox).isPresent();
    }

    /** The primitive type that both sides convert to, where the conditional alone would not do that. */
    private Optional<TypeMirror> target() {
        if (!areUnlike() || left.get().getKind() == TypeKind.BOOLEAN || right.get().getKind() == TypeKind.BOOLEAN) {
            return Optional.empty();
        }
        XExpression whole = ControlFlow.outermostWhole(node);
        while (whole.eContainer() instanceof Coalescing outer && outer.getRight() == whole) {
            whole = ControlFlow.outermostWhole(outer);
        }
        boolean isCast = whole.eContainer() instanceof Cast;
        boolean mayRound = Stream.of(left, right).map(side -> side.get().getKind())
                .anyMatch(kind -> kind == TypeKind.FLOAT || kind == TypeKind.DOUBLE);
        return TargetTypes.of(whole, semantics).filter(target -> target.getKind().isPrimitive()
                && target.getKind() != TypeKind.BOOLEAN && (mayRound || isBox(node.getRight()))
                && (isCast || semantics.types().converts(left.get(), target)
                        && semantics.types().converts(right.get(), target)));
    }
}
