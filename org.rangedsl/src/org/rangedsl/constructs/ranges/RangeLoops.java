package org.rangedsl.constructs.ranges;

import java.util.List;
import java.util.Optional;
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
 *
 * for (int i : (0..size()).reversed())
 * for (int i = size(); i-- &gt; 0; )
 * </pre>
 */
public final class RangeLoops implements Construct<ForEachLoop> {
    @Override
    public Class<ForEachLoop> subject() {
        return ForEachLoop.class;
    }

    @Override
    public Optional<Code> sketch(ForEachLoop loop, JavaWriter out) {
        return CountedRange.of(loop).map(counted -> out.copy(loop, part -> part != loop.getIterable() ? out.code(part)
                : StandIns.typed(Code.text("int[]"), out.code(counted.range()))));
    }

    @Override
    public void check(ForEachLoop loop, Semantics semantics) {
        Optional<CountedRange> counted = CountedRange.of(loop);
        Optional<RangeExpression> range = counted.map(CountedRange::range);
        boolean counts = range.isEmpty() ? semantics.typeOf(loop.getIterable())
                .filter(type -> JavaTypes.is(type, RuntimeTypes.RANGE)).isEmpty()
                : range.get().getEnd() != null && Nodes.children(range.get()).stream()
                .allMatch(end -> semantics.typeOf(end).map(semantics.types()::promotesToInt).orElse(true));
        if (!counts) {
            semantics.error(loop.getIterable(), DiagnosticCode.RANGE_NOT_ITERABLE,
                    "a loop needs a range written as a..b with two ints, since there is no length to count from");
        } else if (counted.isPresent()) {
            new BackwardRanges(loop, counted.get().range(), semantics).check();
        }
    }

    @Override
    public Optional<Code> lower(ForEachLoop loop, JavaWriter out) {
        return CountedRange.of(loop).map(counted -> {
            Parameter variable = loop.getVariable();
            boolean ownCounter = !canCount(variable, loop, out.semantics().tree());
            Code counter = Code.text(ownCounter ? out.fresh("count", loop) : variable.getName());
            Code header = counted.isReversed() ? countingDown(counted.range(), counter, loop, out)
                    : countingUp(counted.range(), counter, loop, out);
            Code gap = new Code.Copy(new Region(Nodes.region(loop.getIterable()).end(),
                    Nodes.region(loop.getBody()).start()));
            return Code.of(header, gap, !ownCounter ? out.code(loop.getBody()) : BlockWriter.prepend(
                    List.of(LoopVariableWriter.declare(loop, counter, out)), loop.getBody(), out));
        });
    }

    private static Code countingUp(RangeExpression range, Code counter, ForEachLoop loop, JavaWriter out) {
        Code start = range.getStart() == null ? Code.text("0") : out.code(bare(range.getStart()));
        if (SideEffects.isStable(range.getEnd(), loop, out.semantics())) {
            return Code.format("for (int %s = %s; %s < %s; %s++", counter, start, counter, out.code(range.getEnd()),
                    counter);
        }
        String end = out.fresh("end", loop);
        return Code.format("for (int %s = %s, %s = %s; %s < %s; %s++", counter, start, end,
                out.code(bare(range.getEnd())), counter, end, counter);
    }

    /** Starting at {@code end - 1} would overflow for the lowest int. */
    private static Code countingDown(RangeExpression range, Code counter, ForEachLoop loop, JavaWriter out) {
        XExpression start = range.getStart();
        if (start == null || SideEffects.isStableNumber(start, loop, out.semantics())) {
            Code lowest = start == null ? Code.text("0") : out.code(start);
            return Code.format("for (int %s = %s; %s-- > %s; ", counter, out.code(bare(range.getEnd())), counter,
                    lowest);
        }
        String lowest = out.fresh("start", loop);
        return Code.format("for (int %s = %s, %s = %s; %s-- > %s; ", lowest, out.code(bare(start)), counter,
                out.code(bare(range.getEnd())), counter, lowest);
    }

    /** The loop's variable is a copy: assigning to it does not steer the loop, and a lambda may capture it. */
    private static boolean canCount(Parameter variable, ForEachLoop loop, SyntaxTree tree) {
        String name = variable.getName();
        return ("int".equals(tree.text(variable.getType())) || TargetTypes.isVar(variable.getType()))
                && !"_".equals(name) && variable.getModifiers().isEmpty() && variable.getDimensions().isEmpty()
                && !tree.mentions(name, loop.getIterable()) && !NameUses.isAssignedIn(name, loop.getBody(), tree)
                && !NameUses.isCapturedIn(name, loop, tree);
    }

    private static XExpression bare(XExpression expression) {
        return Nodes.withoutParentheses(expression);
    }
}
