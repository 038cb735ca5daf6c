package org.rangedsl.lowering;

import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.ir.Node;
import org.rangedsl.javac.JavaLevel;
import org.rangedsl.typing.Semantics;

/**
 * One thing that RangeDSL adds to Java. It is asked about every node of its kind, and answers with nothing where the
 * node is not its business. It has no state.
 *
 * @param <N> the kind of node
 */
public interface Construct<N extends EObject> {
    Class<N> subject();

    /** The Java for a part of a declaration that has no code, such as a type. It may not depend on any other type. */
    default Optional<Code> spell(N node, JavaWriter out) {
        return Optional.empty();
    }

    /**
     * Java with the node's type, declarations and flow, in which each operand is typed as it would be in the final
     * code. It is never run. It must come to rest: the same knowledge gives the same text, and what it asks of javac
     * stays in it.
     */
    default Optional<Code> sketch(N node, JavaWriter out) {
        return spell(node, out);
    }

    /** Whether the node is of a form that Java does not have, whatever the types are. */
    default boolean isNewSyntax(N node) {
        return false;
    }

    /** The same, for a form that only some versions of Java have. */
    default boolean isNewSyntax(N node, JavaLevel level) {
        return isNewSyntax(node);
    }

    /** Whether the node is a switch that this construct has shown to cover every value. */
    default boolean isExhaustive(N node, Semantics semantics) {
        return false;
    }

    /** Reports the node's faults, once the sketch has come to rest. */
    default void check(N node, Semantics semantics) {
    }

    /** The tree for the node, asked for only in a member without errors. */
    default Optional<? extends Node> lower(N node, Lowering out) {
        return Optional.empty();
    }

    /** The node's type, where it is known sooner or better than javac can tell from the sketch. */
    default Optional<TypeMirror> type(N node, Semantics semantics) {
        return Optional.empty();
    }

    /** The type that javac will probably give the node in the next round. A wrong guess costs only time. */
    default Optional<TypeMirror> guess(N node, Semantics semantics) {
        return Optional.empty();
    }

    /** The type that a part of the node is implicitly converted to. */
    default Optional<TypeMirror> expectedType(N node, XExpression operand, Semantics semantics) {
        return Optional.empty();
    }
}
