package org.rangedsl.constructs.spans;

import java.util.Optional;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.ir.Expression;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.Prelude;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.MethodCall;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/**
 * Appends a span's text to a {@code StringBuilder}, which Java would take it to as an {@code Object}.
 *
 * <pre>
 * builder.append(word)
 * word.appendTo(builder)
 * </pre>
 */
public final class AppendedSpans implements Construct<MethodCall> {
    /** Whether a value is all that a call of {@code StringBuilder.append} is given. */
    public static boolean isAppended(XExpression value, Semantics semantics) {
        return Nodes.withParentheses(value).eContainer() instanceof ArgumentList arguments
                && arguments.getValues().size() == 1 && arguments.eContainer() instanceof MethodCall call
                && "append".equals(call.getName()) && call.getReceiver() != null
                && semantics.typeOf(call.getReceiver()).filter(type -> JavaTypes.is(type, "java.lang.StringBuilder"))
                        .isPresent();
    }

    static boolean isAppendedText(XExpression value, Semantics semantics) {
        return isAppended(value, semantics) && ControlFlow.alternativesOf(value).isEmpty()
                && semantics.typeOf(value).flatMap(SpanClass::of).filter(SpanClass::readsAsText).isPresent();
    }

    @Override
    public Class<MethodCall> subject() {
        return MethodCall.class;
    }

    @Override
    public Optional<Expression> lower(MethodCall call, Lowering out) {
        return call.getArguments().getValues().stream().findFirst().map(Nodes::withoutParentheses)
                .filter(span -> isAppendedText(span, out.semantics())).map(span -> {
                    Prelude steps = out.prelude(call);
                    Expression builder = steps.evaluate(call.getReceiver());
                    return steps.finish(out.at(call).call(out.value(span), "appendTo", builder));
                });
    }
}
