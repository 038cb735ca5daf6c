package org.rangedsl.constructs.ranges;

import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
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
    public Optional<Expression> lower(RangeExpression range, Lowering out) {
        Builder make = out.at(range);
        TypeMirror type = make.types().named(RuntimeTypes.RANGE);
        Expression[] ends = Nodes.children(range).stream().map(end -> index((XExpression) end, out))
                .toArray(Expression[]::new);
        return Optional.of(ends.length == 0 ? make.staticField(RuntimeTypes.RANGE, "ALL", type)
                : ends.length == 2 ? make.create(type, ends)
                : make.callStatic(RuntimeTypes.RANGE, range.getStart() == null ? "endAt" : "startAt", type, ends));
    }

    private static Expression index(XExpression end, Lowering out) {
        Builder make = out.at(end);
        return !make.types().promotesToInt(out.convertedType(end)) ? out.bare(end)
                : make.callStatic(RuntimeTypes.INDEX, "of", make.types().named(RuntimeTypes.INDEX), out.bare(end));
    }
}
