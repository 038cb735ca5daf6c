package org.rangedsl.constructs.patterns.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.matching.Match;
import org.rangedsl.matching.model.Arm;
import org.rangedsl.matching.model.Pattern;
import org.rangedsl.model.OrPattern;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.TypeRef;
import org.rangedsl.typing.Denotation;
import org.rangedsl.typing.Semantics;

/** What binding the patterns of one {@code is} or {@code switch} has found. */
public final class Binding {
    /**
     * A variable of a pattern.
     *
     * @param written the type as the source spells it, if that is the variable's type
     */
    public record Variable(PatternVariable node, TypeMirror type, Optional<TypeRef> written) {
    }

    /** A {@code not A or B} that may have been meant as {@code not (A or B)}. */
    public record Suspect(OrPattern node, Part subject, Pattern negation, Pattern alternative) {
    }

    private final Semantics semantics;
    private final EObject node;
    private final Parts parts;
    private final Scalars scalars;
    private final Optional<Input> input;
    private final List<Variable> variables = new ArrayList<>();
    private final Map<PatternVariable, Variable> byNode = new HashMap<>();
    private final Map<TypeRef, TypeMirror> enumConstants = new HashMap<>();
    private final List<Suspect> suspects = new ArrayList<>();
    private final List<Part> usedParts = new ArrayList<>();
    private int failures;

    public Binding(EObject node, List<XExpression> subjects, Semantics semantics) {
        this.semantics = semantics;
        this.node = node;
        this.parts = new Parts(semantics, node);
        this.scalars = new Scalars(semantics);
        this.input = Subjects.bind(subjects, node, parts, semantics);
    }

    public Semantics semantics() {
        return semantics;
    }

    public EObject node() {
        return node;
    }

    public Parts parts() {
        return parts;
    }

    public Scalars scalars() {
        return scalars;
    }

    /** The subject; empty while its type is unknown. */
    public Optional<Input> input() {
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
    public List<Part> usedParts() {
        return usedParts;
    }

    Pattern look(Part part, Pattern pattern) {
        usedParts.add(part);
        return new Pattern.Part(part, pattern);
    }

    /** Whether all patterns so far have their meaning. */
    public boolean isComplete() {
        return input.isPresent() && failures == 0;
    }

    Pattern declare(PatternVariable declared, TypeMirror type, Optional<TypeRef> written) {
        Variable variable = new Variable(declared, new Denotation(type, declared, semantics).type(), written);
        variables.add(variable);
        byNode.put(declared, variable);
        return new Pattern.Bind(variables.size() - 1);
    }

    /** Stands for a pattern that needs a type which is not known, or not yet. */
    Pattern unknown() {
        failures++;
        return Pattern.ANY;
    }

    /** Stands for a faulty pattern. */
    Pattern error(EObject at, DiagnosticCode code, String message) {
        semantics.error(at, code, message);
        return unknown();
    }

    /** Analyses arms over the subject. */
    public Match match(List<Arm> arms) {
        Input subject = input.orElseThrow();
        return new Match(subject.part(),
                subject instanceof Input.Several tuple ? List.copyOf(tuple.leaves()) : List.of(), arms);
    }
}
