package org.rangedsl.parser;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XIfExpression;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.SyntaxError;
import org.rangedsl.model.AndPattern;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.Coalescing;
import org.rangedsl.model.CoalescingThrow;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.OrPattern;
import org.rangedsl.model.Parenthesized;
import org.rangedsl.model.StructuralPattern;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.syntax.Nodes;

/** Limits nesting that has no brackets, such as {@code !!!x}; {@link Lexemes} counts the brackets. */
final class NestingLimits {
    /** Flat chains are deep trees too, and the Java compiler recurses over them. */
    private static final int LONGEST_CHAIN = 12_000;
    /** A few levels of the model lie between a bracket and the first construct inside it. */
    private static final int SLACK = 4;

    private record Level(EObject node, int nesting, int depth) {
    }

    private NestingLimits() {
    }

    static Optional<SyntaxError> check(EObject root) {
        Deque<Level> pending = new ArrayDeque<>();
        pending.push(new Level(root, 0, 0));
        while (!pending.isEmpty()) {
            Level level = pending.pop();
            if (level.nesting > SyntaxError.MAX_NESTING + SLACK) {
                return Optional.of(SyntaxError.tooDeep(Nodes.region(level.node)));
            }
            if (level.depth > LONGEST_CHAIN) {
                return Optional.of(SyntaxError.tooLong(Nodes.region(level.node)));
            }
            for (EObject child : Nodes.children(level.node)) {
                int nesting = isBracketed(level.node, child) ? 0 : level.nesting + (isLink(level.node, child) ? 0 : 1);
                pending.push(new Level(child, nesting, level.depth + 1));
            }
        }
        return Optional.empty();
    }

    private static boolean isBracketed(EObject parent, EObject child) {
        return parent instanceof XBlockExpression || parent instanceof Parenthesized || parent instanceof ArgumentList
                || parent instanceof TypeBody || parent instanceof SwitchCase || parent instanceof StructuralPattern
                || child.eContainingFeature().isMany() && !(parent instanceof TypeSegment)
                && !(child instanceof TypeSegment);
    }

    private static boolean isLink(EObject parent, EObject child) {
        return parent instanceof BinaryOperation || parent instanceof Coalescing || parent instanceof OrPattern
                || parent instanceof CoalescingThrow
                || parent instanceof AndPattern || child instanceof TypeSegment || Nodes.receiverOf(parent) == child
                || parent instanceof XIfExpression branch && branch.getElse() == child
                || parent instanceof Conditional conditional && conditional.getElse() == child;
    }
}
