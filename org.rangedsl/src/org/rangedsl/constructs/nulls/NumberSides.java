package org.rangedsl.constructs.nulls;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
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
    private final Semantics semantics;
    private final Optional<PrimitiveType> left;
    private final Optional<PrimitiveType> right;

    NumberSides(Coalescing node, Semantics semantics) {
        this.node = node;
        this.semantics = semantics;
        left = semantics.typeOf(node.getLeft()).flatMap(semantics.types()::unboxed);
        right = semantics.typeOf(node.getRight()).flatMap(semantics.types()::unboxed);
    }

    /** The casts of the left side, the first innermost, where it is given as its box. */
    List<TypeMirror> ofLeft() {
        if (target().isPresent() || !areUnlike() || !isBox(node.getRight())) {
            return ofUnboxedLeft();
        }
        boolean isNumber = left.get().getKind() != TypeKind.CHAR && left.get().getKind() != TypeKind.BOOLEAN;
        return List.of(semantics.types().named(isNumber ? "java.lang.Number" : "java.lang.Object"));
    }

    List<TypeMirror> ofUnboxedLeft() {
        return target().map(target -> casts(left.get(), target)).orElse(List.of());
    }

    /** The conditional widens this side to the type that the left has been cast to. */
    List<TypeMirror> ofRight() {
        return target().filter(target -> !semantics.types().converts(right.get(), target))
                .map(target -> casts(right.get(), target)).orElse(List.of());
    }

    private List<TypeMirror> casts(PrimitiveType source, TypeMirror target) {
        return source.getKind() == target.getKind() && !isBox(node.getRight()) ? List.of()
                : semantics.types().converts(source, target) ? List.of(target) : List.of(source, target);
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
