package org.rangedsl.constructs.patterns;

import java.util.Optional;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.nulls.NullablePrimitives;
import org.rangedsl.constructs.patterns.bind.BoundSwitch;
import org.rangedsl.constructs.patterns.bind.SwitchClassifier;
import org.rangedsl.constructs.patterns.check.SwitchChecks;
import org.rangedsl.constructs.patterns.emit.SwitchLowering;
import org.rangedsl.constructs.patterns.emit.SwitchSketch;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.typing.Semantics;

/** A switch that is not valid Java 17. */
public final class PatternSwitches implements Construct<SwitchBlock> {
    @Override
    public Class<SwitchBlock> subject() {
        return SwitchBlock.class;
    }

    @Override
    public Optional<Code> sketch(SwitchBlock node, JavaWriter out) {
        return bound(node, out.semantics()).map(choice -> new SwitchSketch(choice, out).write());
    }

    @Override
    public void check(SwitchBlock node, Semantics semantics) {
        Optional<BoundSwitch> choice = bound(node, semantics);
        choice.ifPresent(found -> new SwitchChecks(found).check());
        XExpression subject = node.getSubjects().get(0);
        if (node.getSubjects().size() == 1 && NullablePrimitives.of(subject, semantics).isPresent()
                && choice.map(BoundSwitch::throwsForNull).orElse(true)) {
            NullablePrimitives.warn(subject, "this switch", semantics);
        }
    }

    @Override
    public boolean isNewSyntax(SwitchBlock node) {
        return !SwitchClassifier.looksLikeJava(node);
    }

    @Override
    public boolean isExhaustive(SwitchBlock node, Semantics semantics) {
        return bound(node, semantics).filter(BoundSwitch::isTotal).isPresent();
    }

    @Override
    public Optional<Code> lower(SwitchBlock node, JavaWriter out) {
        return bound(node, out.semantics()).map(choice -> new SwitchLowering(choice, out).write());
    }

    private static Optional<BoundSwitch> bound(SwitchBlock node, Semantics semantics) {
        return SwitchClassifier.isPatternSwitch(node, semantics) ? Optional.of(BoundSwitch.of(node, semantics))
                : Optional.empty();
    }
}
