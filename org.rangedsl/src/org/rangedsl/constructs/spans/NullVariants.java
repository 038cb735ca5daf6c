package org.rangedsl.constructs.spans;

import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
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
    public static Code nonNull(Code value, EObject at, JavaWriter out) {
        return Code.format("%s.of(%s)", out.qualifier(SpanClass.VARIANT, at), value);
    }

    /** What to compare with null to learn whether a value of any type is null. */
    public static Code reference(Code value, TypeMirror type, EObject at, JavaWriter out) {
        return !SpanClass.isVariant(type) ? value
                : Code.format("%s.refOf(%s)", out.qualifier(SpanClass.FLAT + "Variants", at), value);
    }

    @Override
    public Class<XExpression> subject() {
        return XExpression.class;
    }

    @Override
    public Optional<Code> lower(XExpression receiver, JavaWriter out) {
        Semantics semantics = out.semantics();
        boolean mayBeNull = receiver.eContainer() instanceof MethodCall call && call.getReceiver() == receiver
                && !call.isNullSafe() && semantics.typeOf(receiver).filter(SpanClass::isVariant).isPresent()
                && !SideEffects.isQualifier(receiver, semantics)
                && semantics.elementOf(receiver).filter(RuntimeTypes::declares).isEmpty();
        return mayBeNull ? Optional.of(nonNull(out.next(receiver), receiver, out)) : Optional.empty();
    }
}
