package org.rangedsl.constructs.patterns.bind;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.matching.model.Accessor;
import org.rangedsl.model.IsExpression;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.Tuple;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/** Binds the subject of an {@code is} or a {@code switch}. */
public final class SubjectBinder {
    private SubjectBinder() {
    }

    /** The expressions that are evaluated, in order: tuples are replaced by their elements. */
    public static List<XExpression> operands(List<XExpression> subjects) {
        return subjects.stream().flatMap(subject -> Nodes.withoutParentheses(subject) instanceof Tuple tuple
                ? operands(tuple.getElements()).stream() : Stream.of(subject)).toList();
    }

    /** Empty while a type is unknown. */
    static Optional<PatternInput> bind(List<XExpression> subjects, EObject match, PartFinder parts,
            Semantics semantics) {
        List<XExpression> operands = operands(subjects);
        Map<XExpression, ValuePart> bound = new HashMap<>();
        for (XExpression operand : operands) {
            TypeMirror type = semantics.typeOf(operand).filter(known -> !semantics.types().lacksSupertype(known))
                    .orElse(null);
            if (type != null && type.getKind() == TypeKind.VOID) {
                semantics.error(operand, DiagnosticCode.PATTERN_INCOMPATIBLE, "this has no value to match");
            } else if (type != null) {
                bound.put(operand, parts.subject(operand, type, costOf(operand, match, operands.size(), semantics)));
            }
        }
        return bound.size() < operands.size() ? Optional.empty() : Optional.of(input(subjects, parts.tuple(), bound));
    }

    private static Accessor.Cost costOf(XExpression operand, EObject match, int count, Semantics semantics) {
        if (operand instanceof SimpleName && SideEffects.isStable(operand, match, semantics)) {
            return Accessor.Cost.FREE;
        }
        // Only the lone subject of an 'is' is sure to be used before anything else happens.
        return count == 1 && match instanceof IsExpression ? Accessor.Cost.CALL : Accessor.Cost.STEP;
    }

    private static PatternInput input(List<XExpression> subjects, ValuePart whole, Map<XExpression, ValuePart> bound) {
        if (subjects.size() > 1) {
            return new PatternInput.Several(whole,
                    subjects.stream().map(subject -> input(List.of(subject), whole, bound)).toList());
        }
        return Nodes.withoutParentheses(subjects.get(0)) instanceof Tuple tuple
                ? input(tuple.getElements(), whole, bound) : PatternInput.Single.of(bound.get(subjects.get(0)));
    }
}
