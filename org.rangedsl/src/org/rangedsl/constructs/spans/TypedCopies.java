package org.rangedsl.constructs.spans;

import java.util.Optional;
import javax.lang.model.type.DeclaredType;
import org.rangedsl.code.Code;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression.Constant;
import org.rangedsl.ir.Node.Arguments;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.MethodCall;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.WritableType;

/**
 * Has {@code toArray()} make an array of the element type, whatever the span is a window on: a null array and the
 * arguments of a generic caller have no better class than {@code Object[]}.
 *
 * <pre>
 * words.toArray()
 * words.toArray(String[].class)
 * </pre>
 */
public final class TypedCopies implements Construct<ArgumentList> {
    @Override
    public Class<ArgumentList> subject() {
        return ArgumentList.class;
    }

    @Override
    public Optional<Arguments> lower(ArgumentList arguments, Lowering out) {
        Semantics semantics = out.semantics();
        if (!(arguments.eContainer() instanceof MethodCall call) || !"toArray".equals(call.getName())
                || !arguments.getValues().isEmpty() || call.getReceiver() == null) {
            return Optional.empty();
        }
        return semantics.typeOf(call.getReceiver())
                .filter(type -> SpanClass.of(type).isPresent())
                .flatMap(type -> ((DeclaredType) type).getTypeArguments().stream().findFirst())
                .filter(element -> JavaTypes.isReifiable(element)
                        && new WritableType(element, call, semantics).isExact())
                .map(element -> {
                    out.redirected(arguments);
                    Builder make = out.at(arguments);
                    return make.arguments(new Constant(Code.format("%s[].class", make.typeName(element)),
                            make.types().named("java.lang.Class"), make.origin()));
                });
    }
}
