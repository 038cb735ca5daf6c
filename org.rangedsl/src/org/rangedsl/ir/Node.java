package org.rangedsl.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;

/** A part of the typed tree. Nodes are immutable, so one may stand in several places. */
public sealed interface Node permits Expression, Statement, Node.Syntax, Node.Arguments, Node.Members,
        Node.Suppressed {

    Origin origin();

    /** In the order of the text. */
    default List<? extends Node> parts() {
        return List.of();
    }

    /** The same node with other parts, each of the kind of the one that it replaces. */
    default Node with(List<? extends Node> parts) {
        return this;
    }

    /** This very node, if no part changes. */
    default Node map(UnaryOperator<Node> change) {
        List<? extends Node> parts = parts();
        List<Node> changed = null;
        for (int at = 0; at < parts.size(); at++) {
            Node part = change.apply(parts.get(at));
            if (part != parts.get(at)) {
                changed = changed == null ? new ArrayList<>(parts) : changed;
                changed.set(at, part);
            }
        }
        return changed == null ? this : with(changed);
    }

    /** Whether this node or one within it passes a test. */
    default boolean contains(Predicate<Node> test) {
        if (test.test(this)) {
            return true;
        }
        for (Node part : parts()) {
            if (part.contains(test)) {
                return true;
            }
        }
        return false;
    }

    /** Visits this node, and then those within it. */
    default void forEach(Consumer<Node> visit) {
        visit.accept(this);
        for (Node part : parts()) {
            part.forEach(visit);
        }
    }

    /** Whether this is the user's text for a part of the model, or has been made from it. */
    default boolean isOf(Class<? extends EObject> kind) {
        return origin().isCopied() && kind.isInstance(origin().node());
    }

    /** What is neither an expression nor a statement, such as a method or a case. Its origin has its text. */
    record Syntax(List<? extends Node> parts, Origin origin) implements Node {

        public static Syntax text(Code text, EObject at) {
            return new Syntax(List.of(), Origin.of(at).withLayout(List.of(text)));
        }

        @Override
        public Node with(List<? extends Node> others) {
            return new Syntax(others, origin);
        }
    }

    /** A list of arguments with its parentheses. */
    record Arguments(List<Expression> parts, Origin origin) implements Node {

        @Override
        public Arguments with(List<? extends Node> others) {
            return new Arguments(others.stream().map(Expression.class::cast).toList(), origin);
        }

        /** Each argument is replaced by one or more. The text between them stays. */
        public Arguments expand(List<List<Expression>> values) {
            List<Code> gaps = new ArrayList<>();
            for (int at = 0; origin.hasLayout() && at <= values.size(); at++) {
                gaps.add(origin.gaps().get(at));
                gaps.addAll(Collections.nCopies(at < values.size() ? values.get(at).size() - 1 : 0, Code.text(", ")));
            }
            return new Arguments(values.stream().flatMap(List::stream).toList(), origin.withLayout(gaps));
        }

        /** With one more at the end. */
        public Arguments and(Expression last) {
            return parts.isEmpty() ? new Arguments(List.of(last), origin.withoutLayout())
                    : expand(IntStream.range(0, parts.size()).mapToObj(at -> at + 1 < parts.size()
                            ? List.of(parts.get(at)) : List.of(parts.get(at), last)).toList());
        }
    }

    /** Members of a class in the place of one. */
    record Members(List<? extends Node> parts, Origin origin) implements Node {

        @Override
        public Node with(List<? extends Node> others) {
            return new Members(others, origin);
        }
    }

    /** The place of a member's {@code @SuppressWarnings}, and the checks that its header is known to fail. */
    record Suppressed(Set<String> checks, Origin origin) implements Node {

        /** A declaration that starts with such a place. */
        public static Syntax in(Node declaration, Set<String> checks) {
            Origin origin = declaration.origin();
            return new Syntax(Stream.concat(Stream.of(new Suppressed(checks, origin.withoutLayout())),
                    declaration.parts().stream()).toList(),
                    origin.withLayout(Stream.concat(Stream.of(Code.EMPTY), origin.gaps().stream()).toList()));
        }
    }
}
