package org.rangedsl.constructs.patterns;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.xbase.XBasicForLoopExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.constructs.patterns.bind.BoundDeconstruction;
import org.rangedsl.constructs.patterns.bind.PatternSyntax;
import org.rangedsl.constructs.patterns.emit.DeconstructionWriter;
import org.rangedsl.constructs.ranges.AssignmentTarget;
import org.rangedsl.ir.Expression;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.Prelude;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.Deconstruction;
import org.rangedsl.model.DeconstructionTarget;
import org.rangedsl.model.ExpressionTarget;
import org.rangedsl.typing.Binder;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/**
 * Assigns to several targets at once: the targets are evaluated, then the right side, and then all are assigned.
 *
 * <pre>
 * (a, int c) = (b, a);
 * int newA = b; int c = a; a = newA;
 * </pre>
 */
public final class Deconstructions implements Construct<Deconstruction> {
    private static final Binder<Deconstruction, BoundDeconstruction> BINDER = (node, semantics) -> {
        BoundDeconstruction unpacking = new BoundDeconstruction(node, semantics);
        unpacking.bind(node.getTarget(), node.getValue());
        return unpacking;
    };

    static BoundDeconstruction bound(Deconstruction node, Semantics semantics) {
        return semantics.bound(BINDER, node);
    }

    @Override
    public Class<Deconstruction> subject() {
        return Deconstruction.class;
    }

    @Override
    public boolean isNewSyntax(Deconstruction node) {
        return true;
    }

    @Override
    public Optional<Code> sketch(Deconstruction node, JavaWriter out) {
        BoundDeconstruction unpacking = out.semantics().bound(BINDER, node);
        if (!unpacking.isComplete()) {
            out.unbound(node);
        }
        List<Code> operands = new ArrayList<>();
        for (BoundDeconstruction.Source source : unpacking.sources()) {
            Code value = out.code(source.value());
            operands.add(source.target() instanceof BoundDeconstruction.Leaf leaf
                    ? BoundDeconstruction.ownType(leaf.node(), out.semantics())
                            .map(type -> Code.format("%s = %s", StandIns.variable(out.type(type, node)), value))
                            .orElse(StandIns.standalone(value))
                    : StandIns.standalone(value));
        }
        operands.addAll(assignments(node.getTarget(), out));
        PatternSyntax.variables(node.getTarget())
                .forEach(variable -> out.declarations().variable(variable, unpacking.typeOf(variable, out)));
        return Optional.of(StandIns.test(operands.toArray(Code[]::new)));
    }

    /** For the sketch: an assignment to each variable and expression among some targets. */
    private static List<Code> assignments(DeconstructionTarget targets, JavaWriter out) {
        return Stream.concat(PatternSyntax.parts(targets, ExpressionTarget.class).stream()
                        .map(target -> out.code(target.getExpression())),
                PatternSyntax.variables(targets).stream().map(variable -> Code.text(variable.getName())))
                .map(target -> Code.format("%s = %s", target, StandIns.any())).toList();
    }

    @Override
    public void check(Deconstruction node, Semantics semantics) {
        if (semantics.bound(BINDER, node).isComplete() && !SideEffects.isResultUnused(node, semantics)) {
            semantics.error(node, DiagnosticCode.SYNTAX, "a deconstruction has no value, so it must be a statement");
        }
    }

    @Override
    public Optional<Expression> lower(Deconstruction node, Lowering out) {
        BoundDeconstruction unpacking = out.semantics().bound(BINDER, node);
        Prelude steps = out.prelude(node);
        boolean inHeader = node.eContainer() instanceof XBasicForLoopExpression;
        if (inHeader) {
            PatternSyntax.variables(node.getTarget())
                    .forEach(variable -> out.declarations().add(unpacking.declaration(variable, out)));
        }
        Map<ExpressionTarget, AssignmentTarget> places = new LinkedHashMap<>();
        PatternSyntax.parts(node.getTarget(), ExpressionTarget.class)
                .forEach(target -> places.put(target, AssignmentTarget.of(target.getExpression(), steps, out)));
        DeconstructionWriter writer = new DeconstructionWriter(unpacking, node, out,
                inHeader ? DeconstructionWriter.Scope.OUTSIDE : DeconstructionWriter.Scope.HERE, steps);
        List<Runnable> splits = new ArrayList<>();
        for (BoundDeconstruction.Source source : unpacking.sources()) {
            if (source.target() instanceof BoundDeconstruction.Leaf leaf
                    && !BoundDeconstruction.isDiscard(leaf.node())) {
                writer.give(leaf, out.value(source.value()));
            } else {
                Expression value = steps.evaluate(source.value());
                splits.add(() -> writer.give(source.target(), value));
            }
        }
        splits.forEach(Runnable::run);
        places.forEach((target, place) -> steps.add(out.at(node).evaluate(place.write(writer.valueFor(target)))));
        return Optional.of(steps.finish(Expression.NONE));
    }
}
