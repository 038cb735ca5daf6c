package org.rangedsl.constructs.nulls;

import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.constructs.spans.NullVariants;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.Prelude;
import org.rangedsl.lowering.ReusableValue;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.Cast;
import org.rangedsl.model.Coalescing;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.InferredTypes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RoundNotes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.Sketch;
import org.rangedsl.typing.TargetTypes;
import org.rangedsl.typing.WritableType;

/**
 * The {@code ??} operator. It has the type of its left side where the right side can take that, and is otherwise typed
 * as the conditional that it becomes.
 *
 * <pre>
 * find() ?? other
 * (text = find()) != null ? text : other
 * </pre>
 */
public final class Coalescings implements Construct<Coalescing> {
    /** Marks a right side that is given the type of the left as its target; as a note, says that it did not fit. */
    private record Targeted(Coalescing node, String type) implements RoundNotes.Key<Boolean> {
    }

    @Override
    public Class<Coalescing> subject() {
        return Coalescing.class;
    }

    @Override
    public boolean isNewSyntax(Coalescing node) {
        return true;
    }

    /** javac would give a conditional of references whatever type is expected of it, which hides a conversion. */
    @Override
    public Optional<TypeMirror> type(Coalescing node, Semantics semantics) {
        JavaTypes types = semantics.types();
        Optional<TypeMirror> left = semantics.typeOf(node.getLeft())
                .filter(type -> !type.getKind().isPrimitive() && type.getKind() != TypeKind.NULL);
        return left.filter(type -> ConversionFinder.of(semantics).concerns(type)
                || targetOfRight(node, semantics).isPresent()
                || semantics.typeOf(node.getRight()).filter(right -> types.convertsStrictly(right, type)).isPresent())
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

    /** The type of the left side, if the right side infers its own and has not been seen to refuse that. */
    private static Optional<TypeMirror> targetOfRight(Coalescing node, Semantics semantics) {
        return semantics.typeOf(node.getLeft())
                .filter(type -> !type.getKind().isPrimitive() && type.getKind() != TypeKind.NULL
                        && !ConversionFinder.of(semantics).concerns(type) && infersType(node.getRight(), semantics)
                        && new WritableType(type, node, semantics).isExact() && !isRefused(node, type, semantics));
    }

    private static boolean infersType(XExpression value, Semantics semantics) {
        return ConversionFinder.leaves(value, semantics).stream().anyMatch(leaf -> leaf instanceof Coalescing choice
                ? infersType(choice.getLeft(), semantics) : InferredTypes.dependsOnTarget(leaf, semantics));
    }

    private static boolean isRefused(Coalescing node, TypeMirror type, Semantics semantics) {
        Targeted attempt = attempt(node, type, semantics);
        int inside = semantics.errorsAt(node.getRight()).size();
        if (semantics.isMarked(attempt) && (semantics.errorsAt(attempt).size() > inside
                || ConversionFinder.leaves(node.getRight(), semantics).stream().anyMatch(semantics::isRejected))) {
            semantics.notes().put(attempt, true);
        }
        return semantics.notes().get(attempt).isPresent();
    }

    private static Targeted attempt(Coalescing node, TypeMirror type, Semantics semantics) {
        return new Targeted(node, semantics.describe(type));
    }

    @Override
    public Optional<TypeMirror> expectedType(Coalescing node, XExpression operand, Semantics semantics) {
        return operand == node.getLeft() ? Optional.empty()
                : semantics.typeOf(node.getLeft()).filter(ConversionFinder.of(semantics)::concerns);
    }

    @Override
    public Optional<Code> sketch(Coalescing node, JavaWriter out) {
        Semantics semantics = out.semantics();
        Optional<TypeMirror> type = semantics.typeOf(node.getLeft());
        boolean isBox = type.filter(semantics.types()::isBox).isPresent();
        if (type.isEmpty() || isBox && semantics.typeOf(node.getRight()).isEmpty()) {
            out.unbound(node);
        }
        Code left = out.code(node.getLeft()).parenthesized();
        // The final code reads the box from a variable, so a generic call must not make the conditional a poly one.
        if (isBox) {
            left = Code.format("(%s) %s", out.type(type.get(), node), left);
        }
        Code written = out.code(node.getRight());
        Code right = functionType(node, semantics).map(own -> cast(own, written, node, out)).orElse(written);
        Code targeted = targetOfRight(node, semantics).map(target ->
                StandIns.targeted(out.type(target, node), right).marked(attempt(node, target, semantics)))
                        .orElse(right);
        NumberSides sides = new NumberSides(node, semantics);
        for (TypeMirror cast : sides.ofLeft()) {
            left = cast(cast, left, node, out);
        }
        for (TypeMirror cast : sides.ofRight()) {
            targeted = cast(cast, targeted.parenthesized(), node, out);
        }
        return Optional.of(StandIns.either(node, left, targeted));
    }

    private static Code cast(TypeMirror type, Code value, Coalescing at, JavaWriter out) {
        return Code.format("(%s) %s", out.type(type, at), value);
    }

    @Override
    public void check(Coalescing node, Semantics semantics) {
        checkNullable(node.getLeft(), semantics);
        CoalescedOptionals.check(node, semantics);
    }

    static void checkNullable(XExpression left, Semantics semantics) {
        // Where a part has no type, javac gives the whole that of its target.
        if (ConversionFinder.leaves(left, semantics).stream().anyMatch(leaf -> (NullSafeChains.isChain(leaf)
                ? NullSafeChains.unskippedType(leaf, semantics) : semantics.typeOf(leaf)).isEmpty())) {
            return;
        }
        semantics.typeOf(left).filter(type -> type.getKind().isPrimitive() || type.getKind() == TypeKind.VOID)
                .ifPresent(type -> semantics.error(left, DiagnosticCode.JAVA,
                        "the left side of '??' must be able to be null, but this is " + type));
    }

    @Override
    public Optional<Expression> lower(Coalescing node, Lowering out) {
        Semantics semantics = out.semantics();
        Builder make = out.at(node);
        XExpression left = Nodes.withoutParentheses(node.getLeft());
        NumberSides sides = new NumberSides(node, semantics);
        TypeMirror type = semantics.attributedType(node).orElseGet(() -> out.typeOf(node));
        if (NullSafeChains.isChain(left) && skipsToRight(left, node, semantics)) {
            return Optional.of(NullSafeChains.value(left,
                    () -> cast(sides.ofUnboxedLeft(), out.after(NullSafeChains.class, left), make),
                    () -> cast(sides.ofRight(), out.value(node.getRight()), make), type, out));
        }
        Prelude steps = out.prelude(node);
        ReusableValue value = steps.reuse(left);
        Expression test = NullVariants.compare(value.get(), "!=", make);
        Expression present = cast(sides.ofLeft(), value.get(), make);
        Expression right = cast(functionType(node, semantics).stream().toList(), out.value(node.getRight()), make);
        Expression absent = targetOfRight(node, semantics).filter(target -> !isGivenTarget(node, target, semantics))
                .<Expression>map(target -> make.targeted(target, right)).orElse(right);
        return Optional.of(steps.finish(make.choice(test, present, cast(sides.ofRight(), absent, make), type)));
    }

    private static Expression cast(List<TypeMirror> types, Expression value, Builder make) {
        Expression result = value;
        for (TypeMirror type : types) {
            result = make.cast(type, result);
        }
        return result;
    }

    /** {@code a?.size() ?? 0} needs no box, and in {@code a?.text() ?? "none"} no null becomes a span. */
    private static boolean skipsToRight(XExpression chain, Coalescing node, Semantics semantics) {
        return NullSafeChains.unskippedType(chain, semantics).filter(type -> SpanClass.isConfined(type)
                || type.getKind().isPrimitive()
                && semantics.typeOf(node.getRight()).filter(right -> right.getKind().isPrimitive()).isPresent())
                .isPresent();
    }

    /** Whether Java hands the right side that very type by itself. */
    private static boolean isGivenTarget(Coalescing node, TypeMirror type, Semantics semantics) {
        EObject user = ControlFlow.outermostWhole(node).eContainer();
        return !(user instanceof ArgumentList || user instanceof Cast) && TargetTypes.of(node, semantics)
                .filter(target -> semantics.types().mirrors().isSameType(target, type)).isPresent();
    }

    /** A lambda takes the type of the left side, which is all the target that it may have. */
    private static Optional<TypeMirror> functionType(Coalescing node, Semantics semantics) {
        return semantics.typeOf(node.getLeft())
                .filter(type -> ConversionFinder.isFunction(Nodes.withoutParentheses(node.getRight()))
                        && semantics.members().function(type).isPresent());
    }
}
