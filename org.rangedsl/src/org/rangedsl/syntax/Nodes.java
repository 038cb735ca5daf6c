package org.rangedsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.Parenthesized;

/** Finds the way around a parsed model. */
public final class Nodes {
    private Nodes() {
    }

    /** The text of a node, from its first token to its last. */
    public static Region region(EObject node) {
        return NodePosition.of(node).region();
    }

    /** The parts of a node, in source order. */
    public static List<EObject> children(EObject node) {
        return NodePosition.of(node).children();
    }

    /** The nodes of a type in a subtree, its root included, in source order. */
    public static <N> List<N> all(EObject root, Class<N> type) {
        List<N> found = new ArrayList<>();
        Deque<EObject> pending = new ArrayDeque<>();
        pending.push(root);
        while (!pending.isEmpty()) {
            EObject node = pending.pop();
            if (type.isInstance(node)) {
                found.add(type.cast(node));
            }
            List<EObject> children = children(node);
            for (int i = children.size() - 1; i >= 0; i--) {
                pending.push(children.get(i));
            }
        }
        return found;
    }

    /** The innermost node of a subtree whose text holds an offset, or else its root. */
    public static EObject at(EObject root, int offset) {
        EObject node = root;
        while (true) {
            List<EObject> children = children(node);
            int low = 0;
            int high = children.size();
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (region(children.get(middle)).end() <= offset) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            if (low == children.size() || !region(children.get(low)).contains(offset)) {
                return node;
            }
            node = children.get(low);
        }
    }

    /** The nearest node of a type around a node, not counting the node itself. */
    public static <N extends EObject> Optional<N> enclosing(EObject node, Class<N> type) {
        return Optional.ofNullable(EcoreUtil2.getContainerOfType(node.eContainer(), type));
    }

    public static XExpression withoutParentheses(XExpression expression) {
        XExpression inner = expression;
        while (inner instanceof Parenthesized parenthesized) {
            inner = parenthesized.getExpression();
        }
        return inner;
    }

    /** A node together with the parentheses around it. */
    public static EObject withParentheses(EObject node) {
        EObject outer = node;
        while (outer.eContainer() instanceof Parenthesized) {
            outer = outer.eContainer();
        }
        return outer;
    }

    /** What a call, field access or index access is applied to; null for anything else. */
    public static XExpression receiverOf(EObject node) {
        if (node instanceof MethodCall call) {
            return call.getReceiver();
        }
        if (node instanceof FieldAccess access) {
            return access.getReceiver();
        }
        return node instanceof IndexAccess access ? access.getReceiver() : null;
    }
}
