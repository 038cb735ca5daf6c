package org.rangedsl.ide.assists;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/** {@code "n = " + n} to <code>$"n = {n}"</code>. */
record ToInterpolation(Semantics semantics, Holes holes) {

    ToInterpolation(Semantics semantics) {
        this(semantics, new Holes(semantics));
    }

    Optional<Assist> of(BinaryOperation sum) {
        if (isPartOfASum(sum) || !isConcatenation(sum) || semantics.constantOf(sum).isPresent()) {
            return Optional.empty();
        }
        Deque<XExpression> parts = new ArrayDeque<>();
        XExpression rest = sum;
        // In 1 + 2 + "a" the numbers are added, so the chain ends where its type does.
        while (isConcatenation(rest)) {
            parts.addFirst(((BinaryOperation) rest).getRight());
            rest = ((BinaryOperation) rest).getLeft();
        }
        parts.addFirst(rest);
        if (parts.stream().noneMatch(Holes::isLiteral) || !parts.stream().allMatch(holes::fits)
                || parts.stream().map(Nodes::withoutParentheses).anyMatch(this::isConcatenation)
                || dependsOnOrder(parts, sum) || holes.mayHaveOtherTarget(sum)) {
            return Optional.empty();
        }
        Splice splice = new Splice(sum, semantics).write("$\"");
        for (XExpression part : parts) {
            XExpression inner = Nodes.withoutParentheses(part);
            if (Holes.isLiteral(part)) {
                splice.write(holes.textOf(part));
            } else {
                splice.write("{").keep(Operands.isArithmetic(inner) ? inner : part).write("}");
            }
        }
        return Optional.of(splice.write("\"").toAssist(Assist.Kind.INTERPOLATION,
                isChoppedUp(parts) && parts.stream().allMatch(holes::readsWell)));
    }

    /** Only text that values cut into pieces reads better whole: a phrase around one value, or a form for several. */
    private boolean isChoppedUp(Deque<XExpression> parts) {
        List<String> texts = parts.stream().filter(Holes::isLiteral).map(holes::textOf)
                .map(text -> text.replaceAll("\\\\.", "")).filter(text -> !text.isEmpty()).toList();
        long values = parts.stream().filter(part -> !Holes.isLiteral(part)).count();
        return texts.size() > 1 && texts.size() <= values + 1 && texts.stream().anyMatch(text -> !text.isBlank())
                && (values > 1 || String.join("", texts).chars().anyMatch(Character::isLetter));
    }

    /** javac makes one concatenation of nested ones, through parentheses and {@code +=} too. */
    private boolean isPartOfASum(BinaryOperation sum) {
        EObject user = Nodes.withParentheses(sum).eContainer();
        return user instanceof BinaryOperation outer && outer.getOperator().equals("+")
                || user instanceof Assignment assignment && assignment.getOperator().equals("+=")
                        && !holes.operands().isString(assignment.getTarget());
    }

    /**
     * A hole becomes text before the next is evaluated, whereas javac 17 first evaluates all operands. So after a
     * {@code toString()}, no operand may have an effect or see one.
     */
    private boolean dependsOnOrder(Deque<XExpression> parts, BinaryOperation sum) {
        return parts.stream().dropWhile(holes::hasFixedText).skip(1)
                .anyMatch(part -> !SideEffects.isStable(part, sum, semantics));
    }

    private boolean isConcatenation(XExpression expression) {
        return expression instanceof BinaryOperation operation && operation.getOperator().equals("+")
                && holes.operands().isString(operation);
    }
}
