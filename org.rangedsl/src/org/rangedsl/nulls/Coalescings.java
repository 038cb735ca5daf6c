package org.rangedsl.nulls;

import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.Conversions;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Precedence;
import org.rangedsl.lowering.Reusable;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.lowering.Steps;
import org.rangedsl.model.Coalescing;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.Sketch;

/**
 * The {@code ??} operator, which is typed as the conditional that it becomes.
 *
 * <pre>
 * find() ?? other
 * (text = find()) != null ? text : other
 * </pre>
 */
public final class Coalescings implements Construct<Coalescing> {
    @Override
    public Class<Coalescing> subject() {
        return Coalescing.class;
    }

    /** javac would give a conditional of references whatever type is expected of it, which hides a conversion. */
    @Override
    public Optional<TypeMirror> type(Coalescing node, Semantics semantics) {
        JavaTypes types = semantics.types();
        Optional<TypeMirror> left = semantics.typeOf(node.getLeft())
                .filter(type -> !type.getKind().isPrimitive() && type.getKind() != TypeKind.NULL);
        return left.filter(type -> Conversions.of(semantics).concerns(type) || semantics.typeOf(node.getRight())
                .filter(right -> types.convertsStrictly(right, type)).isPresent())
                .or(() -> left.flatMap(type -> commonType(node, type, semantics)));
    }

    /** Empty where javac's type suits both sides. Otherwise javac has only echoed a target that does not fit. */
    private static Optional<TypeMirror> commonType(Coalescing node, TypeMirror left, Semantics semantics) {
        JavaTypes types = semantics.types();
        TypeMirror right = semantics.typeOf(node.getRight()).orElse(null);
        if (right == null || semantics.typeAt(new Sketch.StandIn(node)).filter(type -> type.getKind().isPrimitive()
                || types.converts(left, type) && types.converts(right, type)).isPresent()) {
            return Optional.empty();
        }
        return types.supertypes(left).stream().filter(parent -> types.converts(right, parent))
                .reduce((first, second) -> types.convertsStrictly(second, first) ? second : first)
                .map(TypeMirror.class::cast);
    }

    @Override
    public Optional<TypeMirror> expectedType(Coalescing node, XExpression operand, Semantics semantics) {
        return operand == node.getLeft() ? Optional.empty()
                : semantics.typeOf(node.getLeft()).filter(Conversions.of(semantics)::concerns);
    }

    @Override
    public Optional<Code> sketch(Coalescing node, JavaWriter out) {
        if (out.semantics().typeOf(node.getLeft()).isEmpty()) {
            out.unbound(node);
        }
        Code left = out.code(node.getLeft()).parenthesized();
        // The final code reads the box from a variable, so a generic call must not make the conditional a poly one.
        if (boxedKind(node.getLeft(), out.semantics()).isPresent()) {
            left = Code.format("(%s) %s", out.type(out.semantics().typeOf(node.getLeft()).orElseThrow(), node), left);
        }
        left = unpromoted(node, left, out);
        return Optional.of(Code.format("(%s ? %s : %s)", StandIns.test(), left, right(node, out)));
    }

    @Override
    public void check(Coalescing node, Semantics semantics) {
        semantics.typeOf(node.getLeft()).filter(type -> type.getKind().isPrimitive() || type.getKind() == TypeKind.VOID)
                .ifPresent(type -> semantics.error(node.getLeft(), DiagnosticCode.JAVA,
                        "the left side of '??' must be able to be null, but this is " + type));
    }

    @Override
    public Optional<Code> lower(Coalescing node, JavaWriter out) {
        Semantics semantics = out.semantics();
        XExpression left = Nodes.withoutParentheses(node.getLeft());
        // 'a?.size() ?? 0' needs no box.
        if (NullSafeChains.isChain(left) && isPrimitive(NullSafeChains.unskippedType(left, semantics))
                && isPrimitive(semantics.typeOf(node.getRight()))) {
            return Optional.of(Precedence.fit(NullSafeChains.value(left,
                    () -> out.after(NullSafeChains.class, left), () -> out.code(node.getRight()), out), node));
        }
        Steps steps = out.steps(node);
        Reusable value = steps.reuse(left);
        return Optional.of(steps.finish(Precedence.fit(Code.format("%s != null ? %s : %s", value.get(),
                unpromoted(node, value.get(), out), right(node, out)), node)));
    }

    /** A lambda takes the type of the left side, which is all the target that it may have. */
    private static Code right(Coalescing node, JavaWriter out) {
        Code right = out.code(node.getRight());
        return out.semantics().typeOf(node.getLeft())
                .filter(type -> Conversions.isFunction(Nodes.withoutParentheses(node.getRight()))
                        && out.semantics().members().function(type).isPresent())
                .map(type -> Code.format("(%s) %s", out.type(type, node), right)).orElse(right);
    }

    /** A conditional of two different boxes would unbox both, and the right one may be null too. */
    private static Code unpromoted(Coalescing node, Code left, JavaWriter out) {
        Semantics semantics = out.semantics();
        Optional<TypeKind> first = boxedKind(node.getLeft(), semantics);
        Optional<TypeKind> second = boxedKind(node.getRight(), semantics);
        if (first.isEmpty() || second.isEmpty() || first.equals(second)) {
            return left;
        }
        boolean number = first.get() != TypeKind.CHAR && first.get() != TypeKind.BOOLEAN;
        return Code.format("(%s) %s", out.type(number ? "java.lang.Number" : "java.lang.Object", node), left);
    }

    private static Optional<TypeKind> boxedKind(XExpression operand, Semantics semantics) {
        return semantics.typeOf(operand).filter(type -> !type.getKind().isPrimitive())
                .flatMap(semantics.types()::unboxed).map(TypeMirror::getKind);
    }

    private static boolean isPrimitive(Optional<TypeMirror> type) {
        return type.filter(known -> known.getKind().isPrimitive()).isPresent();
    }
}
