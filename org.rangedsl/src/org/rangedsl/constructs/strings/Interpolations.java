package org.rangedsl.constructs.strings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.spans.AppendedSpans;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Binary;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.Hole;
import org.rangedsl.model.Interpolation;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.SimpleName;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/**
 * An interpolation as a {@code String}. Where Java's {@code +} can do the job, it does; otherwise {@link BuilderChain}.
 *
 * <pre>
 * $"{name} has {items}"
 * name + " has " + Objects.toString(items)
 * </pre>
 */
public final class Interpolations implements Construct<Interpolation> {
    static final String STRING = "java.lang.String";

    @Override
    public Class<Interpolation> subject() {
        return Interpolation.class;
    }

    @Override
    public boolean isNewSyntax(Interpolation interpolation) {
        return true;
    }

    @Override
    public Optional<TypeMirror> type(Interpolation interpolation, Semantics semantics) {
        return Optional.of(semantics.types().named(STRING));
    }

    /** A concatenation, so that holes are typed as beside {@code +}, and constants stay constant. */
    @Override
    public Optional<Code> sketch(Interpolation interpolation, JavaWriter out) {
        InterpolationParts template = InterpolationParts.of(interpolation);
        List<Code> operands = new ArrayList<>(List.of(HoleValues.literal(template.texts().get(0))));
        for (int i = 0; i < template.holes().size(); i++) {
            Hole hole = template.holes().get(i);
            operands.add(out.code(hole.getValue()).parenthesized());
            if (hole.getWidth() != null) {
                operands.add(out.code(hole.getWidth()).parenthesized());
                if (out.semantics().typeOf(hole.getWidth()).isEmpty()) {
                    out.unbound(hole.getWidth());
                }
            }
            operands.add(HoleValues.literal(template.texts().get(i + 1)));
        }
        if (!template.isPlain()) {
            operands.add(StandIns.number());
        }
        return Optional.of(Code.join(" + ", operands).parenthesized());
    }

    @Override
    public void check(Interpolation interpolation, Semantics semantics) {
        new InterpolationChecks(semantics).check(interpolation);
    }

    @Override
    public Optional<Expression> lower(Interpolation interpolation, Lowering out) {
        Semantics semantics = out.semantics();
        InterpolationParts template = InterpolationParts.of(interpolation);
        if (template.holes().isEmpty()) {
            return Optional.of(HoleValues.literal(template.texts().get(0), out.at(interpolation)));
        }
        if (!out.names().isEjecting() && isCopiedAtOnce(interpolation, semantics)
                && semantics.constantOf(interpolation).isEmpty()) {
            out.redirected((ArgumentList) Nodes.withParentheses(interpolation).eContainer());
            return Optional.of(BuilderChain.of(template, interpolation, "lend", out));
        }
        boolean isJoined = template.isPlain()
                && template.holes().stream().noneMatch(hole -> needsBuilder(hole, semantics));
        return Optional.of(isJoined ? concatenation(template, out.at(interpolation), out)
                : BuilderChain.of(template, interpolation, "finish", out));
    }

    /** Whether the text goes to a method that copies it before any other code runs. */
    private static boolean isCopiedAtOnce(Interpolation interpolation, Semantics semantics) {
        return AppendedSpans.isAppended(interpolation, semantics) || isWrittenToSpan(interpolation, semantics)
                && Nodes.withParentheses(interpolation).eContainer() instanceof ArgumentList arguments
                && arguments.getValues().get(1) instanceof OutArgument written
                && (written.getTarget() == null || written.getTarget() instanceof SimpleName);
    }

    static boolean isWrittenToSpan(Interpolation interpolation, Semantics semantics) {
        return ControlFlow.outermostWhole(interpolation).eContainer() instanceof ArgumentList arguments
                && arguments.eContainer() instanceof MethodCall call && "tryWrite".equals(call.getName())
                && call.getReceiver() != null
                && semantics.typeOf(call.getReceiver()).flatMap(SpanClass::of).isPresent();
    }

    /** Java's {@code +} would need these as objects. */
    private static boolean needsBuilder(Hole hole, Semantics semantics) {
        TypeMirror type = HoleValues.typeOf(hole.getValue(), semantics);
        return SpanClass.isConfined(type) || SpanClass.isVariant(type);
    }

    private static Expression concatenation(InterpolationParts template, Builder make, Lowering out) {
        List<Expression> operands = new ArrayList<>();
        int firstString = -1;
        for (int i = 0; i < template.texts().size(); i++) {
            if (!template.texts().get(i).isEmpty()) {
                firstString = firstString < 0 ? operands.size() : firstString;
                operands.add(HoleValues.literal(template.texts().get(i), make));
            }
            if (i < template.holes().size()) {
                XExpression value = template.holes().get(i).getValue();
                Expression operand = mayWait(template.holes(), i, out) ? out.value(value) : operand(value, out);
                boolean isString = JavaTypes.is(operand.type(), STRING) || !out.names().isEjecting()
                        && !isScalar(value, out.semantics());
                firstString = firstString < 0 && isString ? operands.size() : firstString;
                operands.add(operand);
            }
        }
        if (operands.size() == 1 || firstString < 0 || firstString > 1) {
            operands.add(0, HoleValues.literal("", make));
        }
        TypeMirror text = make.types().named(STRING);
        return operands.stream().skip(1)
                .reduce(operands.get(0), (left, right) -> new Binary(left, "+", right, text, make.origin()));
    }

    /** In ejected Java, an object becomes text through {@code +} alone where no later operand can tell. */
    private static boolean mayWait(List<Hole> holes, int index, Lowering out) {
        XExpression whole = (XExpression) holes.get(index).eContainer();
        EObject user = ControlFlow.outermostWhole(whole).eContainer();
        return out.names().isEjecting() && !(user instanceof BinaryOperation || user instanceof Hole)
                && !(user instanceof Assignment sum && !JavaTypes.is(out.typeOf(sum), STRING))
                && holes.stream().skip(index + 1L)
                        .allMatch(later -> SideEffects.isStable(later.getValue(), whole, out.semantics()));
    }

    /** javac 17 evaluates all operands of {@code +} before it converts any, so objects are converted here. */
    private static Expression operand(XExpression value, Lowering out) {
        return isImmutable(value, out.semantics()) ? out.value(value) : out.at(value)
                .callStatic("java.util.Objects", "toString", out.semantics().types().named(STRING), out.bare(value));
    }

    /** Looks into a {@code +} in a hole, which javac merges with the one around it, through parentheses too. */
    private static boolean isImmutable(XExpression value, Semantics semantics) {
        if (!STRING.equals(JavaTypes.nameOf(HoleValues.typeOf(value, semantics)))) {
            return isScalar(value, semantics);
        }
        XExpression inner = Nodes.withoutParentheses(value);
        if (inner instanceof BinaryOperation sum) {
            return isImmutable(sum.getRight(), semantics) && isImmutable(sum.getLeft(), semantics);
        }
        return !(inner instanceof Conditional choice)
                || isImmutable(choice.getThen(), semantics) && isImmutable(choice.getElse(), semantics);
    }

    private static boolean isScalar(XExpression value, Semantics semantics) {
        TypeMirror type = HoleValues.typeOf(value, semantics);
        return type.getKind() == TypeKind.NULL || semantics.types().unboxed(type).isPresent();
    }
}
