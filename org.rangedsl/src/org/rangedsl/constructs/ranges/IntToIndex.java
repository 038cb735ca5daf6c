package org.rangedsl.constructs.ranges;

import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.ir.Expression;
import org.rangedsl.lowering.Conversion;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/** An {@code int} is the {@code Index} that counts from the start. */
public final class IntToIndex implements Conversion {
    @Override
    public boolean concerns(TypeMirror target) {
        return RuntimeTypes.INDEX.equals(JavaTypes.nameOf(target));
    }

    @Override
    public Optional<Rank> rank(XExpression value, TypeMirror source, TypeMirror target, Semantics semantics) {
        return concerns(target) && semantics.types().promotesToInt(source) ? Optional.of(Rank.BELOW_JAVA)
                : Optional.empty();
    }

    /** A negative number throws. */
    @Override
    public boolean isPure() {
        return false;
    }

    @Override
    public void check(XExpression value, TypeMirror target, Semantics semantics) {
        IndexOperand.checkNotNegative(value, semantics);
    }

    @Override
    public Expression lower(XExpression value, TypeMirror target, Lowering out) {
        return out.at(value).callStatic(RuntimeTypes.INDEX, "of", target, out.unconverted(value));
    }
}
