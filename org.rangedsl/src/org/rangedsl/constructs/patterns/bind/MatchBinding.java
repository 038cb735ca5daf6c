package org.rangedsl.constructs.patterns.bind;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.matching.Match;
import org.rangedsl.matching.model.Arm;
import org.rangedsl.matching.model.ResolvedPattern;
import org.rangedsl.model.OrPattern;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.TypeRef;
import org.rangedsl.typing.NonNullValues;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.WritableType;

/** What binding the patterns of one {@code is} or {@code switch} has found. */
public final class MatchBinding {
    /**
     * A variable of a pattern.
     *
     * @param written the type as the source spells it, if that is the variable's type
     */
    public record Variable(PatternVariable node, TypeMirror type, Optional<TypeRef> written) {
    }

    /** A {@code not A or B} that may have been meant as {@code not (A or B)}. */
    public record Suspect(OrPattern node, ValuePart subject, ResolvedPattern negation, ResolvedPattern alternative) {
    }

    private final Semantics semantics;
    private final EObject node;
    private final PartFinder parts;
    private final ScalarNumbering scalars;
    private final Optional<PatternInput> input;
    private final List<Variable> variables = new ArrayList<>();
    private final Map<PatternVariable, Variable> byNode = new HashMap<>();
    private final Map<TypeRef, TypeMirror> enumConstants = new HashMap<>();
    private final List<Suspect> suspects = new ArrayList<>();
    private final List<ValuePart> usedParts = new ArrayList<>();
    private final Map<ValuePart, Integer> positions = new HashMap<>();
    private final List<EObject> javaNulls = new ArrayList<>();
    private final boolean followsJava;
    private int failures;

    public MatchBinding(EObject node, List<XExpression> subjects, Semantics semantics) {
        this.semantics = semantics;
        this.node = node;
        this.followsJava = JavaPatternSwitches.followsJava(node, semantics.symbols().level());
        this.parts = new PartFinder(semantics, node);
        this.scalars = new ScalarNumbering(semantics);
        this.input = SubjectBinder.bind(subjects, node, parts, semantics);
    }

    public Semantics semantics() {
        return semantics;
    }

    public EObject node() {
        return node;
    }

    /** Whether the patterns follow Java's rules for null and for names. */
    public boolean followsJava() {
        return followsJava;
    }

    /** The type patterns that also match null by Java's rules. */
    public List<EObject> javaNulls() {
        return javaNulls;
    }

    public PartFinder parts() {
        return parts;
    }

    public ScalarNumbering scalars() {
        return scalars;
    }

    /** The subject; empty while its type is unknown. */
    public Optional<PatternInput> input() {
        return input;
    }

    public Variable variable(int number) {
        return variables.get(number);
    }

    public Optional<Variable> variable(PatternVariable declared) {
        return Optional.ofNullable(byNode.get(declared));
    }

    /** The bare names that are constants of their input, with its enum. */
    public Map<TypeRef, TypeMirror> enumConstants() {
        return enumConstants;
    }

    public List<Suspect> suspects() {
        return suspects;
    }

    /** The parts that the patterns look at. */
    public List<ValuePart> usedParts() {
        return usedParts;
    }

    /** Where each element of a list pattern is; a negative position counts from the end. */
    public Map<ValuePart, Integer> positions() {
        return positions;
    }

    ResolvedPattern look(ValuePart part, ResolvedPattern pattern) {
        usedParts.add(part);
        return new ResolvedPattern.Part(part, pattern);
    }

    /** Whether all patterns so far have their meaning. */
    public boolean isComplete() {
        return input.isPresent() && failures == 0;
    }

    ResolvedPattern declare(PatternVariable declared, TypeMirror type, Optional<TypeRef> written) {
        Variable variable = new Variable(declared, new WritableType(type, declared, semantics).type(), written);
        variables.add(variable);
        byNode.put(declared, variable);
        return new ResolvedPattern.Bind(variables.size() - 1);
    }

    /** Stands for a pattern that needs a type which is not known, or not yet. */
    ResolvedPattern unknown() {
        failures++;
        return ResolvedPattern.ANY;
    }

    /** Stands for a faulty pattern. */
    ResolvedPattern error(EObject at, DiagnosticCode code, String message) {
        semantics.error(at, code, message);
        return unknown();
    }

    /** Analyses arms over the subject. */
    public Match match(List<Arm> arms) {
        PatternInput subject = boundInput();
        return new Match(subject.part(),
                subject instanceof PatternInput.Several tuple ? List.copyOf(tuple.leaves()) : List.of(), arms)
                .knowing(place -> isNeverNull(ValuePart.of(place)));
    }

    /** Whether a part is a subject that the code before has shown to be an object. */
    public boolean isNeverNull(ValuePart part) {
        return part.role() == ValuePart.Role.SUBJECT && part.key() instanceof XExpression subject
                && !SpanClass.isVariant(part.type())
                && (parts.isSplit(part) || NonNullValues.holds(subject, semantics));
    }

    /** The input of a match that has no error. */
    public PatternInput boundInput() {
        return require(input(), "the type of a subject");
    }
}
