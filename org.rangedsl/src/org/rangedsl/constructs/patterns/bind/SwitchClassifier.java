package org.rangedsl.constructs.patterns.bind;

import static org.rangedsl.code.Invariant.require;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XNullLiteral;
import org.rangedsl.compiler.Region;
import org.rangedsl.model.ConstantPattern;
import org.rangedsl.model.Pattern;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.typing.Binder;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.Sketch;

/** Tells a pattern switch of ours from one that is Java's, which is left alone. */
public final class SwitchClassifier {
    /** Marks a switch that the sketch shows as a pattern switch. */
    public record PatternForm(SwitchBlock node) {
    }

    private static final Binder<SwitchBlock, Boolean> IS_PATTERN_SWITCH = (node, semantics) ->
            isBeyondJava17(node, semantics)
            && JavaPatternSwitches.of(node, semantics) != JavaPatternSwitches.Verdict.JAVA;

    private SwitchClassifier() {
    }

    public static boolean isPatternSwitch(SwitchBlock node, Semantics semantics) {
        return semantics.bound(IS_PATTERN_SWITCH, node);
    }

    public static boolean isBeyondJava17(SwitchBlock node, Semantics semantics) {
        if (!looksLikeJava(node)) {
            return true;
        }
        TypeMirror type = semantics.typeOf(node.getSubjects().get(0)).orElse(null);
        boolean wasPatternSwitch = semantics.isMarked(new PatternForm(node));
        if (type == null) {
            return wasPatternSwitch;
        }
        List<Pattern> labels = node.getCases().stream().flatMap(arm -> arm.getLabels().stream()).toList();
        boolean needsAll = !node.isStatement() && node.getCases().stream().noneMatch(SwitchCase::isDefault);
        if (semantics.types().supertypes(type).stream()
                .anyMatch(each -> each.asElement().getKind() == ElementKind.ENUM)) {
            return !areEnumLabels(labels, new ScalarNumbering(semantics).constantsOf(type), needsAll ? Integer.MAX_VALUE
                    : 0);
        }
        if (needsAll || !semantics.types().promotesToInt(type) && !JavaTypes.is(type, ErasedTypeTable.STRING)) {
            return true;
        }
        return wasPatternSwitch ? !areFittingConstants(labels, type, semantics)
                : node.getCases().stream().anyMatch(arm -> hasFaultyLabel(arm, semantics));
    }

    /** javac puts the error about a repeated label on the word {@code case}. */
    private static boolean hasFaultyLabel(SwitchCase arm, Semantics semantics) {
        Sketch sketch = semantics.lastSketch();
        return arm.getLabels().stream().anyMatch(label -> !semantics.errorsAt(label).isEmpty())
                || sketch.place(arm).stream().map(place -> new Region(place.start(), place.start() + 1))
                .flatMap(start -> sketch.java().errorsIn(start).stream()).anyMatch(error -> error.is("duplicate.case"));
    }

    public static boolean looksLikeJava(SwitchBlock node) {
        return SubjectBinder.operands(node.getSubjects()).size() == 1 && node.getCases().stream().allMatch(arm ->
                arm.getGuard() == null && (!arm.isDefault() || arm.getLabels().isEmpty())
                        && arm.getLabels().stream().map(PatternSyntax::withoutParentheses)
                        .allMatch(label ->
                        PatternSyntax.bareName(label).isPresent() || label instanceof ConstantPattern constant
                        && !(constant.getValue() instanceof XNullLiteral)));
    }

    /** Whether the labels are different bare constants, and at least so many, or else all. */
    private static boolean areEnumLabels(List<Pattern> labels, List<String> constants, int fewest) {
        Set<String> left = new HashSet<>(constants);
        return labels.size() >= Math.min(fewest, constants.size()) && labels.stream().allMatch(label ->
                PatternSyntax.bareName(label).filter(name -> name.getSegments().size() == 1
                        && left.remove(name.getSegments().get(0).getName())).isPresent());
    }

    /** For a switch that an earlier round misjudged. It must never accept what javac would not. */
    private static boolean areFittingConstants(List<Pattern> labels, TypeMirror type, Semantics semantics) {
        Set<Object> seen = new HashSet<>();
        Optional<PrimitiveType> number = semantics.types().unboxed(type);
        return labels.stream().map(PatternSyntax::withoutParentheses).map(label ->
                label instanceof ConstantPattern constant ? PatternConstant.of(constant.getValue(), semantics)
                        : PatternConstant.of(require(PatternSyntax.bareName(label), "the name in a label"), semantics))
                .allMatch(label -> label.filter(constant -> number.isEmpty()
                        ? constant.value() instanceof String && seen.add(constant.value())
                        : constant.convertsTo(number.get(), semantics.types()) && (type.getKind().isPrimitive()
                                || require(constant.kind(), "the type of a number") == number.get().getKind())
                                && seen.add(ScalarNumbering.ordinalOf(constant.value(), TypeKind.INT))).isPresent());
    }
}
