package org.rangedsl.constructs.patterns.bind;

import static org.rangedsl.code.Invariant.require;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XNullLiteral;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.javac.JavaLevel;
import org.rangedsl.model.ConstantPattern;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.Pattern;
import org.rangedsl.model.PositionalClause;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.StructuralPattern;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.scoping.PatternTypes;
import org.rangedsl.syntax.JavaSyntax;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Binder;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RoundNotes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.Sketch;

/**
 * Asks javac whether a switch that Java 17 does not have is a valid pattern switch of the project's Java. The sketch
 * shows such a switch as it is written until javac finds a fault in the switch itself.
 */
public final class JavaPatternSwitches {
    /** The only errors within a guard that are the switch's own. */
    private static final List<String> GUARD_ERRORS = List.of("cannot.assign.not.declared.guard",
            "cant.ref.non.effectively.final.var", "guard.");
    private static final Binder<SwitchBlock, Verdict> VERDICT = JavaPatternSwitches::decide;

    /** Whose rules a switch follows. */
    public enum Verdict {
        /** It is copied. */
        JAVA,
        /** It is valid Java, but without a source level it keeps RangeDSL's meaning. */
        EITHER,
        OURS
    }

    /** What has been found out about a switch on a subject of some type. */
    private record Finding(SwitchBlock node, String subject, Verdict verdict) implements RoundNotes.Key<Boolean> {
    }

    private JavaPatternSwitches() {
    }

    public static Verdict of(SwitchBlock node, Semantics semantics) {
        return semantics.bound(VERDICT, node);
    }

    /** Whether a file that has the switch may still be plain Java. */
    public static boolean mayBePlainJava(SwitchBlock node, JavaLevel level) {
        return hasJavaForm(node, level) && followsJava(node, level);
    }

    /** Whether the patterns of a switch or an {@code is} follow Java's rules, whoever compiles them. */
    public static boolean followsJava(EObject match, JavaLevel level) {
        return level.hasJavaPatterns() || match instanceof SwitchBlock node && JavaSyntax.isOnlyJavas(node);
    }

    /** Leaves to Java a switch that RangeDSL's own rules refuse, so that no program can rely on those. */
    public static void leaveToJava(SwitchBlock node, Semantics semantics) {
        semantics.notes().put(finding(node, Verdict.JAVA, semantics), true);
    }

    private static boolean hasJavaForm(SwitchBlock node, JavaLevel level) {
        return JavaSyntax.earliestJava(node).orElse(Integer.MAX_VALUE) <= level.syntax();
    }

    private static Verdict decide(SwitchBlock node, Semantics semantics) {
        JavaLevel level = semantics.symbols().level();
        if (!hasJavaForm(node, level) || hasNewSyntax(node, semantics)) {
            return Verdict.OURS;
        }
        boolean isShownAsOurs = semantics.isMarked(new SwitchClassifier.PatternForm(node));
        // javac finds no fault in a switch on a value whose type it has not seen.
        Optional<TypeMirror> subject = semantics.attributedType(node.getSubjects().get(0))
                .flatMap(any -> semantics.typeOf(node.getSubjects().get(0)));
        if (subject.isEmpty()) {
            return isShownAsOurs ? Verdict.OURS : Verdict.JAVA;
        }
        if (!isShownAsOurs && (hasOwnError(node, semantics) || isPreview(node, subject.get(), semantics)
                || dependsOnOurValues(node, subject.get(), semantics))) {
            semantics.notes().put(finding(node, Verdict.OURS, semantics), true);
        } else if (!isShownAsOurs && !followsJava(node, level) && isAnalysed(node, semantics)) {
            semantics.notes().put(finding(node, Verdict.EITHER, semantics), true);
        }
        return Stream.of(Verdict.OURS, Verdict.JAVA, Verdict.EITHER)
                .filter(verdict -> semantics.notes().get(finding(node, verdict, semantics)).isPresent()).findFirst()
                .orElse(Verdict.JAVA);
    }

    private static Finding finding(SwitchBlock node, Verdict verdict, Semantics semantics) {
        return new Finding(node,
                semantics.describe(require(semantics.typeOf(node.getSubjects().get(0)), "the type of a subject")),
                verdict);
    }

    /** The labels and guards. */
    private static Stream<EObject> heads(SwitchBlock node) {
        return node.getCases().stream()
                .flatMap(arm -> Stream.concat(arm.getLabels().stream(), Stream.ofNullable(arm.getGuard())))
                .flatMap(head -> Nodes.all(head, EObject.class).stream());
    }

    /** A guard of Java's cannot assign the temporaries that a construct needs. */
    private static boolean hasNewSyntax(SwitchBlock node, Semantics semantics) {
        return heads(node).anyMatch(part -> semantics.rules().isNewSyntax(part, semantics));
    }

    /** Java knows nothing of a variant's null, and needs a guard's variables to be left as they are. */
    private static boolean dependsOnOurValues(SwitchBlock node, TypeMirror subject, Semantics semantics) {
        return isOurs(subject) || heads(node).filter(SimpleName.class::isInstance)
                .flatMap(name -> semantics.typeOf(name).stream()).anyMatch(JavaPatternSwitches::isOurs);
    }

    private static boolean isOurs(TypeMirror type) {
        return SpanClass.isVariant(type) || SpanClass.isConfined(type) || JavaTypes.is(type, RuntimeTypes.INDEX);
    }

    private static boolean hasOwnError(SwitchBlock node, Semantics semantics) {
        Sketch sketch = semantics.lastSketch();
        return semantics.errorsAt(node).stream().anyMatch(error -> {
            int offset = sketch.rendering().trace().toSource(error.position());
            EObject part = Nodes.at(node, offset);
            while (part != node && part.eContainer() != node && part.eContainer().eContainer() != node) {
                part = part.eContainer();
            }
            if (part.eContainer() instanceof SwitchCase arm && arm.eContainer() == node) {
                return part instanceof Pattern && !error.is("already.defined") || error.is("flows.through")
                        && Nodes.enclosing(Nodes.at(node, offset), SwitchBlock.class).orElse(null) == node
                        || part == arm.getGuard() && GUARD_ERRORS.stream().anyMatch(error::is);
            }
            return (part == node || part instanceof SwitchCase) && !error.is("prob.found.req")
                    && !error.is("unreachable.stmt");
        });
    }

    /** javac reports a preview feature only once in a file. */
    private static boolean isPreview(SwitchBlock node, TypeMirror subject, Semantics semantics) {
        PatternTypes types = new PatternTypes(semantics);
        boolean hasConstants = heads(node).anyMatch(part -> part instanceof ConstantPattern constant
                && !(constant.getValue() instanceof XNullLiteral)
                || part instanceof Pattern label && PatternSyntax.bareName(label).isPresent());
        return subject.getKind().isPrimitive()
                || hasConstants && semantics.types().isBox(subject) && !semantics.types().promotesToInt(subject)
                || heads(node).filter(part -> part.eContainer() instanceof PositionalClause).anyMatch(part ->
                        part instanceof StructuralPattern typed && typed.getType() != null && types.inputOf(part)
                                .filter(input -> input.getKind().isPrimitive()
                                        || JavaSyntax.isPrimitive(typed.getType()))
                                .filter(input -> !JavaSyntax.isPrimitive(typed.getType())
                                        || !input.getKind().name().equalsIgnoreCase(typed.getType().getPrimitive()))
                                .isPresent());
    }

    /** javac skips the flow of a lambda that it has no type for, and so does not see a missing case there. */
    private static boolean isAnalysed(SwitchBlock node, Semantics semantics) {
        return Stream.iterate((EObject) node, Objects::nonNull, EObject::eContainer).filter(Lambda.class::isInstance)
                .allMatch(lambda -> semantics.typeOf(lambda).isPresent());
    }
}
