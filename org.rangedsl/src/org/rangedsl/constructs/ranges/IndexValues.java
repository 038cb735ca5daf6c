package org.rangedsl.constructs.ranges;

import java.util.List;
import java.util.Optional;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.ir.Expression;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.FromEndIndex;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/** {@code ^n} where an object is wanted: {@code Index.ofEnd(n)}. */
public final class IndexValues implements Construct<FromEndIndex> {
    @Override
    public Class<FromEndIndex> subject() {
        return FromEndIndex.class;
    }

    @Override
    public boolean isNewSyntax(FromEndIndex index) {
        return true;
    }

    @Override
    public Optional<Code> sketch(FromEndIndex index, JavaWriter out) {
        if (out.semantics().typeOf(index.getOperand()).isEmpty()) {
            out.unbound(index);
        }
        return Optional.of(StandIns.typed(out.type(RuntimeTypes.INDEX, index),
                StandIns.operands(out, List.of(index.getOperand()))));
    }

    @Override
    public void check(FromEndIndex index, Semantics semantics) {
        semantics.typeOf(index.getOperand()).filter(type -> !semantics.types().promotesToInt(type)).ifPresentOrElse(
                type -> semantics.error(index.getOperand(), DiagnosticCode.INDEX_OPERAND,
                        "the operand of ^ must be an int, but this is " + semantics.describe(type)),
                () -> IndexOperand.checkNotNegative(index.getOperand(), semantics));
    }

    @Override
    public Optional<Expression> lower(FromEndIndex index, Lowering out) {
        return Optional.of(out.at(index)
                .callStatic(RuntimeTypes.INDEX, "ofEnd", out.typeOf(index), out.bare(index.getOperand())));
    }
}
