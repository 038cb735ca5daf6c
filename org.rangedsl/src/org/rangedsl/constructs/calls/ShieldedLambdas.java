package org.rangedsl.constructs.calls;

import java.util.Optional;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.rangedsl.code.Code;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.Lambda;
import org.rangedsl.typing.Sketch;

/**
 * Puts a lambda argument into parentheses in the sketch. javac 17 tries to repair a call with too few arguments, as one
 * of a {@code params} method may be, and crashes if a bare lambda among them has an expression for its body.
 */
public final class ShieldedLambdas implements Construct<Lambda> {
    @Override
    public Class<Lambda> subject() {
        return Lambda.class;
    }

    @Override
    public Optional<Code> sketch(Lambda lambda, JavaWriter out) {
        boolean isExposed = lambda.eContainer() instanceof ArgumentList && lambda.getBody() != null
                && (!(lambda.getBody() instanceof XBlockExpression) || out.isSubstituted(lambda.getBody()));
        return !isExposed ? Optional.empty()
                : Optional.of(out.next(lambda).marked(new Sketch.StandIn(lambda)).parenthesized());
    }
}
