package org.rangedsl.constructs.spans;

import java.util.Optional;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.MethodCall;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/**
 * Makes Java's null and a variant that holds null the same, as the receiver of a call and in every test for null.
 *
 * <pre>
 * field.kind()
 * Variant.of(field).kind()
 * </pre>
 */
public final class NullVariants implements Construct<XExpression> {
    /** A variant that is not Java's null, for any value. */
    public static Expression nonNull(Expression value, Builder make) {
        return make.callStatic(SpanClass.VARIANT, "of", make.types().named(SpanClass.VARIANT), value);
    }

    /** The object in a variant, or a marker for its primitive. */
    public static Expression reference(Expression variant, Builder make) {
        return make.names().isEjecting() ? make.call(nonNull(variant, make), "ref")
                : make.callStatic(SpanClass.FLAT + "Variants", "refOf", make.types().named("java.lang.Object"),
                        variant);
    }

    /** Compares a value of any type with null, by {@code ==} or {@code !=}. */
    public static Expression compare(Expression value, String operator, Builder make) {
        return make.binary(SpanClass.isVariant(value.type()) ? reference(value, make) : value, operator,
                make.nullValue());
    }

    @Override
    public Class<XExpression> subject() {
        return XExpression.class;
    }

    @Override
    public Optional<Expression> lower(XExpression receiver, Lowering out) {
        Semantics semantics = out.semantics();
        boolean mayBeNull = receiver.eContainer() instanceof MethodCall call && call.getReceiver() == receiver
                && !call.isNullSafe() && semantics.typeOf(receiver).filter(SpanClass::isVariant).isPresent()
                && !SideEffects.isQualifier(receiver, semantics)
                && semantics.elementOf(receiver).filter(RuntimeTypes::declares).isEmpty();
        return mayBeNull ? Optional.of(nonNull(out.next(receiver), out.at(receiver))) : Optional.empty();
    }
}
