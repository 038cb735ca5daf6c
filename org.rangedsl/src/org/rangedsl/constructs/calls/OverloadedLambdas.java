package org.rangedsl.constructs.calls;

import java.util.Optional;
import javax.lang.model.type.TypeKind;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.Lambda;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.typing.Semantics;

/**
 * Keeps a lambda with the overload that it was bound to. Between a primitive and a boxed result, javac chooses by the
 * very form of the lambda's results, down to their parentheses, and lowering changes that form.
 *
 * <pre>
 * lazy(() -&gt; find() ?? 0)
 * lazy((IntSupplier) () -&gt; ...)
 * </pre>
 */
public final class OverloadedLambdas implements Construct<Lambda> {
    @Override
    public Class<Lambda> subject() {
        return Lambda.class;
    }

    @Override
    public Optional<Expression> lower(Lambda lambda, Lowering out) {
        if (!ArgumentTypes.isExplicit(lambda) || !hasRival(lambda, out.semantics())) {
            return Optional.empty();
        }
        Expression value = out.next(lambda);
        Builder make = out.at(lambda);
        boolean isRewritten = value.contains(part -> part instanceof Expression && part != Expression.NONE
                && !part.origin().isCopied());
        return Optional.of(isRewritten && make.canWrite(value.type()) ? make.cast(value.type(), value) : value);
    }

    private static boolean hasRival(Lambda lambda, Semantics semantics) {
        XExpression argument = ControlFlow.outermostWhole(lambda);
        if (!(argument.eContainer() instanceof ArgumentList list)) {
            return false;
        }
        int index = list.getValues().indexOf(argument);
        return CandidateMethods.of(list.eContainer(), semantics).stream()
                .filter(method -> method.parameters().size() == list.getValues().size())
                .flatMap(method -> semantics.members().function(method.parameters().get(index)).stream())
                .map(function -> function.result().getKind()).filter(result -> result != TypeKind.VOID)
                .map(TypeKind::isPrimitive).distinct().count() > 1;
    }
}
