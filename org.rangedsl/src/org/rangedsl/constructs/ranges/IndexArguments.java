package org.rangedsl.constructs.ranges;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.ir.Expression;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.Prelude;
import org.rangedsl.model.MethodCall;
import org.rangedsl.typing.Semantics;

/**
 * Keeps the receiver of a call whose arguments need its length.
 *
 * <pre>
 * names().remove(^1);
 * List&lt;String&gt; list = names(); list.remove(list.size() - 1);
 * </pre>
 */
public final class IndexArguments implements Construct<MethodCall> {
    @Override
    public Class<MethodCall> subject() {
        return MethodCall.class;
    }

    @Override
    public Optional<Expression> lower(MethodCall call, Lowering out) {
        List<XExpression> arguments = call.getArguments().getValues();
        if (call.getReceiver() == null || !needLength(arguments, out.semantics())) {
            return Optional.empty();
        }
        Prelude steps = out.prelude(call);
        shareReceiver(call.getReceiver(), arguments, steps, out);
        return Optional.of(steps.finish(out.next(call)));
    }

    /** Lets the receiver be asked for again, if an argument will. */
    static void shareReceiver(XExpression receiver, List<XExpression> arguments, Prelude steps, Lowering out) {
        if (needLength(arguments, out.semantics()) && !steps.isStable(receiver)) {
            out.substitute(receiver, steps.reuse(receiver));
        }
    }

    private static boolean needLength(List<XExpression> arguments, Semantics semantics) {
        return arguments.stream()
                .anyMatch(argument -> needLength(ConversionFinder.parts(argument, semantics), semantics)
                || ConversionFinder.of(semantics).at(argument, semantics)
                .filter(choice -> choice.conversion() instanceof IndexToInt).isPresent());
    }
}
