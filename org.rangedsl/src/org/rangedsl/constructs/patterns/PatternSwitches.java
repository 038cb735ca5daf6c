package org.rangedsl.constructs.patterns;

import java.util.Optional;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.nulls.NullablePrimitives;
import org.rangedsl.constructs.patterns.bind.BoundSwitch;
import org.rangedsl.constructs.patterns.bind.JavaPatternSwitches;
import org.rangedsl.constructs.patterns.bind.SwitchClassifier;
import org.rangedsl.constructs.patterns.check.JavaDifferences;
import org.rangedsl.constructs.patterns.check.SwitchChecks;
import org.rangedsl.constructs.patterns.emit.SwitchLowering;
import org.rangedsl.constructs.patterns.emit.SwitchSketch;
import org.rangedsl.ir.Node;
import org.rangedsl.javac.JavaLevel;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.typing.Semantics;

/** A switch that is not Java's own. */
public final class PatternSwitches implements Construct<SwitchBlock> {
    @Override
    public Class<SwitchBlock> subject() {
        return SwitchBlock.class;
    }

    @Override
    public Optional<Code> sketch(SwitchBlock node, JavaWriter out) {
        Semantics semantics = out.semantics();
        Optional<BoundSwitch> choice = bound(node, semantics);
        if (choice.isPresent() && isAlsoJava(node, semantics) && new SwitchChecks(choice.get()).refuses()) {
            JavaPatternSwitches.leaveToJava(node, semantics);
            return Optional.empty();
        }
        if (choice.isEmpty() && !SwitchClassifier.looksLikeJava(node)
                && semantics.typeOf(node.getSubjects().get(0)).isEmpty()) {
            out.unbound(node);
        }
        return choice.map(found -> new SwitchSketch(found, out).write());
    }

    @Override
    public void check(SwitchBlock node, Semantics semantics) {
        Optional<BoundSwitch> choice = bound(node, semantics);
        choice.ifPresent(found -> new SwitchChecks(found).check());
        choice.filter(found -> isAlsoJava(node, semantics)).ifPresent(found -> new JavaDifferences(found).warn());
        XExpression subject = node.getSubjects().get(0);
        if (node.getSubjects().size() == 1 && NullablePrimitives.of(subject, semantics).isPresent()
                && choice.map(BoundSwitch::throwsForNull).orElseGet(() -> !BoundSwitch.hasNullLabel(node))) {
            NullablePrimitives.warn(subject, "this switch", semantics);
        }
    }

    @Override
    public boolean isNewSyntax(SwitchBlock node, JavaLevel level) {
        return !SwitchClassifier.looksLikeJava(node) && !JavaPatternSwitches.mayBePlainJava(node, level);
    }

    @Override
    public boolean isExhaustive(SwitchBlock node, Semantics semantics) {
        // Java's own pattern switches are exhaustive, or they would be ours.
        return bound(node, semantics).map(BoundSwitch::isTotal)
                .orElseGet(() -> SwitchClassifier.isBeyondJava17(node, semantics) && isEnhanced(node, semantics));
    }

    @Override
    public Optional<Node> lower(SwitchBlock node, Lowering out) {
        return bound(node, out.semantics()).map(choice -> new SwitchLowering(choice, out).write());
    }

    /** Of the switches that Java 17 lacks, only one on an enum with qualified constants may be incomplete. */
    private static boolean isEnhanced(SwitchBlock node, Semantics semantics) {
        return !SwitchClassifier.looksLikeJava(node) || semantics.typeOf(node.getSubjects().get(0))
                .filter(type -> semantics.types().asSuper(type, "java.lang.Enum").isEmpty()).isPresent();
    }

    private static boolean isAlsoJava(SwitchBlock node, Semantics semantics) {
        return JavaPatternSwitches.of(node, semantics) == JavaPatternSwitches.Verdict.EITHER;
    }

    private static Optional<BoundSwitch> bound(SwitchBlock node, Semantics semantics) {
        return SwitchClassifier.isPatternSwitch(node, semantics) ? Optional.of(BoundSwitch.of(node, semantics))
                : Optional.empty();
    }
}
