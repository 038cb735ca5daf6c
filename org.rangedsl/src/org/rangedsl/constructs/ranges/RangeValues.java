package org.rangedsl.constructs.ranges;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/** {@code a..b} where an object is wanted: {@code new Range(Index.of(a), Index.of(b))}. */
public final class RangeValues implements Construct<RangeExpression> {
    @Override
    public Class<RangeExpression> subject() {
        return RangeExpression.class;
    }

    @Override
    public boolean isNewSyntax(RangeExpression range) {
        return true;
    }

    @Override
    public Optional<Code> sketch(RangeExpression range, JavaWriter out) {
        List<EObject> ends = Nodes.children(range);
        if (ends.stream().anyMatch(end -> out.semantics().typeOf(end).isEmpty())) {
            out.unbound(range);
        }
        return Optional.of(StandIns.typed(out.type(RuntimeTypes.RANGE, range), StandIns.operands(out, ends)));
    }

    @Override
    public void check(RangeExpression range, Semantics semantics) {
        if (RangePrecedence.check(range, semantics) || CountedRange.isCounted(range)) {
            return;
        }
        for (EObject end : Nodes.children(range)) {
            IndexOperand.of((XExpression) end, semantics).filter(position -> !position.needsLength())
                    .ifPresent(position -> IndexOperand.checkNotNegative(position.operand(), semantics));
        }
    }

    @Override
    public Optional<Code> lower(RangeExpression range, JavaWriter out) {
        Code type = range.getStart() != null && range.getEnd() != null ? out.type(RuntimeTypes.RANGE, range)
                : out.qualifier(RuntimeTypes.RANGE, range);
        if (range.getStart() == null) {
            return Optional.of(range.getEnd() == null ? Code.format("%s.ALL", type)
                    : Code.format("%s.endAt(%s)", type, index(range.getEnd(), out)));
        }
        Code start = index(range.getStart(), out);
        return Optional.of(range.getEnd() == null ? Code.format("%s.startAt(%s)", type, start)
                : Code.format("new %s(%s, %s)", type, start, index(range.getEnd(), out)));
    }

    private static Code index(XExpression end, JavaWriter out) {
        Code code = out.code(Nodes.withoutParentheses(end));
        return out.semantics().types().promotesToInt(out.convertedType(end))
                ? Code.format("%s.of(%s)", out.qualifier(RuntimeTypes.INDEX, end), code) : code;
    }
}
