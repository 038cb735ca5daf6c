package org.rangedsl.lowering;

import java.util.function.Supplier;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Local;

/** A value that written code uses more than once. Uses must be asked for in the order in which they will run. */
public final class ReusableValue implements Supplier<Expression> {

    private final Expression again;
    private Expression next;

    private ReusableValue(Expression first, Expression again) {
        this.next = first;
        this.again = again;
    }

    /** A value that may simply be repeated. */
    public static ReusableValue repeating(Expression value) {
        return new ReusableValue(value, value);
    }

    /** The first use leaves the value in a local, whose type must have a name. */
    public static ReusableValue keeping(Expression value, Local local, Builder make) {
        return new ReusableValue(make.keep(local, value), make.read(local));
    }

    @Override
    public Expression get() {
        Expression value = next;
        next = again;
        return value;
    }
}
