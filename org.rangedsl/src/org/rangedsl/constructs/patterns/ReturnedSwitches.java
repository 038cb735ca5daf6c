package org.rangedsl.constructs.patterns;

import java.util.Optional;
import org.eclipse.xtext.xbase.XReturnExpression;
import org.rangedsl.constructs.patterns.bind.SwitchClassifier;
import org.rangedsl.constructs.patterns.emit.SwitchLowering;
import org.rangedsl.ir.Node;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.SwitchBlock;

/**
 * Drops the {@code return} before a pattern switch whose arms return by themselves.
 *
 * <pre>
 * return switch (e) { case X -&gt; a; default -&gt; b; };
 * if (e instanceof X) { return a; } return b;
 * </pre>
 */
public final class ReturnedSwitches implements Construct<XReturnExpression> {
    @Override
    public Class<XReturnExpression> subject() {
        return XReturnExpression.class;
    }

    @Override
    public Optional<Node> lower(XReturnExpression node, Lowering out) {
        return node.getExpression() instanceof SwitchBlock choice
                && SwitchClassifier.isPatternSwitch(choice, out.semantics()) && SwitchLowering.isReturned(choice)
                ? Optional.of(out.node(choice)) : Optional.empty();
    }
}
