package org.rangedsl.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.rangedsl.code.Code;
import org.rangedsl.ir.Expression.Assign;
import org.rangedsl.ir.Expression.Yielding;

/** A node that is run for its effect. */
public sealed interface Statement extends Node {

    /** Stands for a missing {@code else}. */
    Statement NONE = new Group(List.of(), Expression.NONE.origin());

    @Override
    default Statement map(UnaryOperator<Node> change) {
        return (Statement) Node.super.map(change);
    }

    /** The assignment that this statement is. */
    default Optional<Assign> assignment() {
        return this instanceof Evaluate plain && plain.value() instanceof Assign assignment ? Optional.of(assignment)
                : Optional.empty();
    }

    default boolean isLoop() {
        return this instanceof Loop || this instanceof ForEach
                || this instanceof Labeled labeled && labeled.body().isLoop();
    }

    static List<Statement> all(List<? extends Node> parts) {
        return parts.stream().map(Statement.class::cast).toList();
    }

    static List<Statement> withoutGroups(List<Statement> statements) {
        List<Statement> plain = new ArrayList<>(statements.size());
        for (Statement statement : statements) {
            if (statement instanceof Group group) {
                plain.addAll(group.parts());
            } else {
                plain.add(statement);
            }
        }
        return plain;
    }

    static List<Statement> withoutComments(List<Statement> statements) {
        return statements.stream().filter(statement -> !(statement instanceof Comment)).toList();
    }

    private static Statement part(List<? extends Node> parts, int index) {
        return (Statement) parts.get(index);
    }

    /** The declaration of one local. The text of its type includes its modifiers. */
    record Declare(Local local, Code type, Expression value, Origin origin) implements Statement {

        /** Marks the type of a declaration that cannot do without its value. */
        public static final Object INFERRED = new Object();
        public static final Code VAR = Code.text("var").marked(INFERRED);

        @Override
        public List<Node> parts() {
            return List.of(value);
        }

        @Override
        public Node with(List<? extends Node> parts) {
            return new Declare(local, type, (Expression) parts.get(0), origin);
        }

        public boolean needsValue() {
            return type instanceof Code.Marked marked && marked.key() == INFERRED;
        }

        public Declare withValue(Expression other) {
            return new Declare(local, type, other, origin.withoutLayout());
        }
    }

    /** An expression statement. */
    record Evaluate(Expression value, Origin origin) implements Statement {

        @Override
        public List<Node> parts() {
            return List.of(value);
        }

        @Override
        public Node with(List<? extends Node> parts) {
            return new Evaluate((Expression) parts.get(0), origin);
        }
    }

    /** A statement that passes on a value. */
    record Exit(Kind kind, Expression value, Origin origin) implements Statement {

        /** A {@code yield} belongs to the nearest {@link Yielding}, or switch expression of the user's. */
        public enum Kind {
            RETURN, THROW, YIELD
        }

        @Override
        public List<Node> parts() {
            return List.of(value);
        }

        @Override
        public Node with(List<? extends Node> parts) {
            return new Exit(kind, (Expression) parts.get(0), origin);
        }
    }

    /** A {@code break}. */
    record Jump(Label label, Origin origin) implements Statement {
    }

    /** A statement with a label. One of the user's is in the origin's text, and has no object. */
    record Labeled(Optional<Label> label, Statement body, Origin origin) implements Statement {

        @Override
        public List<Node> parts() {
            return List.of(body);
        }

        @Override
        public Labeled with(List<? extends Node> parts) {
            return new Labeled(label, part(parts, 0), origin);
        }
    }

    /** An {@code if}, whose {@code else} may be {@link #NONE}. */
    record If(Expression condition, Statement then, Statement otherwise, Origin origin) implements Statement {

        @Override
        public List<Node> parts() {
            return List.of(condition, then, otherwise);
        }

        @Override
        public Node with(List<? extends Node> parts) {
            return new If((Expression) parts.get(0), part(parts, 1), part(parts, 2), origin);
        }
    }

    /** A loop with a condition. Only a {@code for} has statements in its header, and may lack the condition. */
    record Loop(Kind kind, Group start, Expression condition, Group updates, Statement body, Origin origin)
            implements Statement {

        /** Its keyword. */
        public enum Kind {
            WHILE, DO, FOR
        }

        @Override
        public List<Node> parts() {
            return kind == Kind.DO ? List.of(body, condition) : List.of(start, condition, updates, body);
        }

        @Override
        public Node with(List<? extends Node> parts) {
            return kind == Kind.DO ? new Loop(kind, start, (Expression) parts.get(1), updates, part(parts, 0), origin)
                    : new Loop(kind, (Group) parts.get(0), (Expression) parts.get(1), (Group) parts.get(2),
                            part(parts, 3), origin);
        }
    }

    /** An enhanced {@code for}. Its origin has its text, but for a variable that the compiler has added. */
    record ForEach(Expression variable, Expression iterable, Statement body, Origin origin) implements Statement {

        @Override
        public List<Node> parts() {
            return List.of(variable, iterable, body);
        }

        @Override
        public Node with(List<? extends Node> parts) {
            return new ForEach((Expression) parts.get(0), (Expression) parts.get(1), part(parts, 2), origin);
        }
    }

    /** A switch on constants, with arrows. Each arm has its label, and the last is the default. */
    record Switch(Expression subject, List<String> labels, List<Statement> arms, Origin origin) implements Statement {

        @Override
        public List<Node> parts() {
            return Stream.<Node>concat(Stream.of(subject), arms.stream()).toList();
        }

        @Override
        public Node with(List<? extends Node> parts) {
            return new Switch((Expression) parts.get(0), labels, all(parts.subList(1, parts.size())), origin);
        }
    }

    /** Statements in braces. */
    record Block(List<Statement> parts, Origin origin) implements Statement {

        public Block {
            parts = withoutGroups(parts);
        }

        @Override
        public Block with(List<? extends Node> others) {
            return new Block(all(others), origin);
        }
    }

    /** Statements in the place of one, without a scope of their own. In a block, they are replaced by their parts. */
    record Group(List<Statement> parts, Origin origin) implements Statement {

        public Group {
            parts = withoutGroups(parts);
        }

        @Override
        public Group with(List<? extends Node> others) {
            Group changed = new Group(all(others), origin);
            return changed.parts.size() == parts.size() ? changed : new Group(changed.parts, origin.withoutLayout());
        }
    }

    /** A {@code try} whose resources are released after a statement. */
    record TryRelease(Group resources, Statement body, Origin origin) implements Statement {

        @Override
        public List<Node> parts() {
            return List.of(resources, body);
        }

        @Override
        public Node with(List<? extends Node> parts) {
            return new TryRelease((Group) parts.get(0), part(parts, 1), origin);
        }
    }

    /** The comment at the origin, or a blank line if that is empty. A trailing one ends the line before it. */
    record Comment(boolean isTrailing, Origin origin) implements Statement {
    }

    /** Any other statement of the user's. Its origin has its text. */
    record Source(List<? extends Node> parts, Origin origin) implements Statement {

        @Override
        public Node with(List<? extends Node> others) {
            return new Source(others, origin);
        }
    }
}
