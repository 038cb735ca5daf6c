package org.rangedsl.constructs.ranges;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.constructs.spans.LoopVariableWriter;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Read;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Statement;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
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
    public Optional<Statement> lower(ForEachLoop loop, Lowering out) {
        return CountedRange.of(loop).map(counted -> {
            Builder make = out.at(loop);
            TypeMirror number = make.primitive(TypeKind.INT);
            boolean canCount = canCount(loop.getVariable(), loop, out.semantics().tree());
            Read counter = make.read(canCount ? out.local(loop.getVariable(), number)
                    : make.temporary("count", number));
            List<Statement> start = new ArrayList<>();
            Expression test = counted.isReversed() ? countingDown(counted.range(), counter, start, loop, out)
                    : countingUp(counted.range(), counter, start, loop, out);
            return LoopVariableWriter.forLoop(start, test,
                    counted.isReversed() ? Expression.NONE : make.assign(counter, "++", Expression.NONE),
                    canCount ? out.statement(loop.getBody()) : LoopVariableWriter.body(loop, List.of(), counter, out),
                    make);
        });
    }

    /** Adds the declarations of the header, and gives its condition. */
    private static Expression countingUp(RangeExpression range, Read counter, List<Statement> start, ForEachLoop loop,
            Lowering out) {
        Builder make = out.at(loop);
        start.add(make.declare(counter.local(),
                range.getStart() == null ? make.constant(0) : out.bare(range.getStart())));
        boolean mayRepeat = SideEffects.isStable(range.getEnd(), loop, out.semantics())
                || out.names().isEjecting() && SideEffects.isInvariant(range.getEnd(), loop, out.semantics());
        return make.binary(counter, "<", mayRepeat ? out.value(range.getEnd())
                : inHeader("end", out.bare(range.getEnd()), start, make));
    }

    /** Starting at {@code end - 1} would overflow for the lowest int. */
    private static Expression countingDown(RangeExpression range, Read counter, List<Statement> start, ForEachLoop loop,
            Lowering out) {
        Builder make = out.at(loop);
        Expression lowest = range.getStart() == null ? make.constant(0)
                : SideEffects.isStableNumber(range.getStart(), loop, out.semantics()) ? out.value(range.getStart())
                : inHeader("start", out.bare(range.getStart()), start, make);
        start.add(make.declare(counter.local(), out.bare(range.getEnd())));
        return make.binary(make.assign(counter, "--", Expression.NONE), ">", lowest);
    }

    private static Expression inHeader(String hint, Expression value, List<Statement> start, Builder make) {
        Local limit = make.temporary(hint, make.primitive(TypeKind.INT));
        start.add(make.declare(limit, value));
        return make.read(limit);
    }

    /** The loop's variable is a copy: assigning to it does not steer the loop, and a lambda may capture it. */
    private static boolean canCount(Parameter variable, ForEachLoop loop, SyntaxTree tree) {
        String name = variable.getName();
        return ("int".equals(tree.text(variable.getType())) || TargetTypes.isVar(variable.getType()))
                && !"_".equals(name) && variable.getModifiers().isEmpty() && variable.getDimensions().isEmpty()
                && !tree.mentions(name, loop.getIterable()) && !NameUses.isAssignedIn(name, loop.getBody(), tree)
                && !NameUses.isCapturedIn(name, loop, tree);
    }
}
