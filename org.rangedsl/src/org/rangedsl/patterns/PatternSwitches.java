package org.rangedsl.patterns;

import java.util.Optional;
import org.rangedsl.code.Code;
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
        bound(node, semantics).ifPresent(choice -> new SwitchChecks(choice).check());
    }

    @Override
    public Optional<Code> lower(SwitchBlock node, JavaWriter out) {
        return bound(node, out.semantics()).map(choice -> new SwitchLowering(choice, out).write());
    }

    private static Optional<PatternSwitch> bound(SwitchBlock node, Semantics semantics) {
        return JavaSwitches.isPatternSwitch(node, semantics) ? Optional.of(PatternSwitch.of(node, semantics))
                : Optional.empty();
    }
}
