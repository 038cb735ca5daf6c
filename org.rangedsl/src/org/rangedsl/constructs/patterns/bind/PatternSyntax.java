package org.rangedsl.constructs.patterns.bind;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XNumberLiteral;
import org.rangedsl.model.OrPattern;
import org.rangedsl.model.Pattern;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.StructuralPattern;
import org.rangedsl.model.TypeRef;
import org.rangedsl.syntax.Nodes;

/** What the shape of a pattern says, before any name is resolved. */
public final class PatternSyntax {
    private PatternSyntax() {
    }

    public static Pattern withoutParentheses(Pattern pattern) {
        Pattern inner = pattern;
        while (inner instanceof StructuralPattern group && group.getType() == null && group.getPositional() != null
                && group.getPositional().getElements().size() == 1 && group.getProperties() == null
                && !isNamed(group)) {
            inner = group.getPositional().getElements().get(0);
        }
        return inner;
    }

    static boolean isNamed(StructuralPattern pattern) {
        return pattern.getVariable() != null || pattern.isDiscarded();
    }

    public static boolean hasClauses(StructuralPattern pattern) {
        return pattern.getPositional() != null || pattern.getProperties() != null || pattern.getList() != null;
    }

    /** The name that a pattern consists of, which may be a type's or a constant's. */
    public static Optional<TypeRef> bareName(Pattern pattern) {
        return pattern instanceof StructuralPattern plain && !isNamed(plain) && !hasClauses(plain)
                ? Optional.ofNullable(plain.getType()).filter(PatternSyntax::isName) : Optional.empty();
    }

    private static boolean isName(TypeRef type) {
        return type.getPrimitive() == null && type.getDimensions().isEmpty()
                && type.getSegments().stream().allMatch(segment -> segment.getArguments().isEmpty());
    }

    /** The operands of a chain of {@code or}. */
    static List<Pattern> alternatives(OrPattern chain) {
        Deque<Pattern> operands = new ArrayDeque<>();
        Pattern rest = chain;
        while (rest instanceof OrPattern or) {
            operands.push(or.getRight());
            rest = or.getLeft();
        }
        operands.push(rest);
        return List.copyOf(operands);
    }

    /** The variables that a pattern itself declares; a constant's expression may hold others. */
    public static List<PatternVariable> variables(EObject pattern) {
        return parts(pattern, PatternVariable.class);
    }

    /** The nodes of a type in a pattern or a target, in source order, without looking into its expressions. */
    public static <N> List<N> parts(EObject pattern, Class<N> type) {
        List<N> found = new ArrayList<>();
        Deque<EObject> pending = new ArrayDeque<>(List.of(pattern));
        while (!pending.isEmpty()) {
            EObject node = pending.pop();
            if (type.isInstance(node)) {
                found.add(type.cast(node));
            }
            List<EObject> children = node instanceof XExpression ? List.of() : Nodes.children(node);
            for (int at = children.size() - 1; at >= 0; at--) {
                pending.push(children.get(at));
            }
        }
        return found;
    }

    /** Whether a constant is written as bits, so that 0xFF matches the byte -1. */
    public static boolean isHexadecimal(EObject constant) {
        return constant instanceof XExpression value
                && Nodes.withoutParentheses(value) instanceof XNumberLiteral number
                && number.getValue().matches("0[xX].*");
    }
}
