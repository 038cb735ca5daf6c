package org.rangedsl.constructs.ranges;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.constructs.spans.LoopVariableWriter;
import org.rangedsl.lowering.BlockWriter;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.ForEachLoop;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;
import org.rangedsl.typing.TargetTypes;

/**
 * Counts through a range.
 *
 * <pre>
 * for (int i : 0..size())
 * for (int i = 0, end = size(); i &lt; end; i++)
 * </pre>
 */
public final class RangeLoops implements Construct<ForEachLoop> {
    /** The ends of a range that a loop counts through are numbers, not indexes, and may be negative. */
    static boolean isCounted(RangeExpression range) {
        EObject outer = Nodes.withParentheses(range);
        return outer.eContainer() instanceof ForEachLoop loop && loop.getIterable() == outer;
    }

    @Override
    public Class<ForEachLoop> subject() {
        return ForEachLoop.class;
    }

    @Override
    public Optional<Code> sketch(ForEachLoop loop, JavaWriter out) {
        return range(loop).map(range -> out.copy(loop, part -> part != loop.getIterable() ? out.code(part)
                : StandIns.typed(Code.text("int[]"), out.code(part))));
    }

    @Override
    public void check(ForEachLoop loop, Semantics semantics) {
        Optional<RangeExpression> range = range(loop);
        boolean counts = range.isEmpty() ? semantics.typeOf(loop.getIterable())
                .filter(type -> JavaTypes.is(type, RuntimeTypes.RANGE)).isEmpty()
                : range.get().getEnd() != null && Nodes.children(range.get()).stream()
                .allMatch(end -> semantics.typeOf(end).map(semantics.types()::promotesToInt).orElse(true));
        if (!counts) {
            semantics.error(loop.getIterable(), DiagnosticCode.RANGE_NOT_ITERABLE,
                    "a loop needs a range written as a..b with two ints, since there is no length to count from");
        }
    }

    @Override
    public Optional<Code> lower(ForEachLoop loop, JavaWriter out) {
        return range(loop).map(range -> {
            Parameter variable = loop.getVariable();
            boolean ownCounter = !canCount(variable, loop, out.semantics().tree());
            Code counter = Code.text(ownCounter ? out.fresh("count", loop) : variable.getName());
            Code start = range.getStart() == null ? Code.text("0") : out.code(bare(range.getStart()));
            Code header;
            if (SideEffects.isStable(range.getEnd(), loop, out.semantics())) {
                header = Code.format("for (int %s = %s; %s < %s; %s++", counter, start, counter,
                        out.code(range.getEnd()), counter);
            } else {
                String end = out.fresh("end", loop);
                header = Code.format("for (int %s = %s, %s = %s; %s < %s; %s++", counter, start, end,
                        out.code(bare(range.getEnd())), counter, end, counter);
            }
            Code gap = new Code.Copy(new Region(Nodes.region(loop.getIterable()).end(),
                    Nodes.region(loop.getBody()).start()));
            return Code.of(header, gap, !ownCounter ? out.code(loop.getBody()) : BlockWriter.prepend(
                    List.of(LoopVariableWriter.declare(loop, counter, out)), loop.getBody(), out));
        });
    }

    /** The loop's variable is a copy: assigning to it does not steer the loop, and a lambda may capture it. */
    private static boolean canCount(Parameter variable, ForEachLoop loop, SyntaxTree tree) {
        String name = variable.getName();
        return ("int".equals(tree.text(variable.getType())) || TargetTypes.isVar(variable.getType()))
                && !"_".equals(name) && variable.getModifiers().isEmpty() && variable.getDimensions().isEmpty()
                && !tree.mentions(name, loop.getIterable()) && !NameUses.isAssignedIn(name, loop.getBody(), tree)
                && !NameUses.isCapturedIn(name, loop, tree);
    }

    private static Optional<RangeExpression> range(ForEachLoop loop) {
        return Optional.of(bare(loop.getIterable())).filter(RangeExpression.class::isInstance)
                .map(RangeExpression.class::cast);
    }

    private static XExpression bare(XExpression expression) {
        return Nodes.withoutParentheses(expression);
    }
}
