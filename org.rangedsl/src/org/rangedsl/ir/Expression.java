package org.rangedsl.ir;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.ir.Node.Arguments;
import org.rangedsl.typing.JavaTypes;

/** A node with a value. Its parts are evaluated in their order. */
public sealed interface Expression extends Node {

    /** Stands where a node may lack a part. */
    Expression NONE = new NoValue();

    /** Of the kind {@code NONE} where it is not known, and for a name that means a type or a package. */
    TypeMirror type();

    @Override
    default Expression map(UnaryOperator<Node> change) {
        return (Expression) Node.super.map(change);
    }

    /** The expression within any parentheses. */
    default Expression bare() {
        return this instanceof Parentheses group ? group.inner().bare() : this;
    }

    default boolean reads(Local local) {
        return bare() instanceof Read read && read.local() == local;
    }

    default boolean isBinary(String operator) {
        return this instanceof Binary binary && binary.operator().equals(operator);
    }

    default boolean isNegation() {
        return this instanceof Unary unary && unary.operator().equals("!");
    }

    /** Whether this is the constant that the compiler writes for a value. */
    default boolean is(Object value) {
        return this instanceof Constant constant && constant.spelling().equals(Code.text(String.valueOf(value)));
    }

    private static Expression part(List<? extends Node> parts, int index) {
        return (Expression) parts.get(index);
    }

    /** The type of {@link #NONE}. */
    record NoValue() implements Expression {
        private static final Origin NOWHERE = Origin.of(null, Region.at(0));

        @Override
        public TypeMirror type() {
            throw new IllegalStateException("a missing expression has no type");
        }

        @Override
        public Origin origin() {
            return NOWHERE;
        }
    }

    /** A local, also as the target of an assignment. */
    record Read(Local local, TypeMirror type, Origin origin) implements Expression {
    }

    /** What is the same whenever it is evaluated, and has no effect. It keeps its spelling. */
    record Constant(Code spelling, TypeMirror type, Origin origin) implements Expression {
    }

    /**
     * A call of a method or a constructor.
     *
     * @param head the text between the receiver, if there is one, and the arguments
     * @param body that of an anonymous class
     * @param method empty if javac has found none, and for a helper that no later pass looks at
     */
    record Call(Expression receiver, Code head, Arguments arguments, Node body, Optional<ExecutableElement> method,
            TypeMirror type, Origin origin) implements Expression {

        @Override
        public List<Node> parts() {
            return List.of(receiver, arguments, body);
        }

        @Override
        public Node with(List<? extends Node> parts) {
            return new Call(part(parts, 0), head, (Arguments) parts.get(1), parts.get(2), method, type, origin);
        }

        public List<Expression> values() {
            return arguments.parts();
        }

        public String name() {
            return method.map(bound -> bound.getSimpleName().toString()).orElse("");
        }

        /** The qualified name of the class that declares the method. */
        public String owner() {
            return method.map(bound -> JavaTypes.nameOf(bound.getEnclosingElement().asType())).orElse("");
        }

        /** The declared type of the parameter that takes an argument, or that of one that lowering has added. */
        public TypeMirror parameterType(int index) {
            List<? extends VariableElement> parameters = require(method, "the method of a call").getParameters();
            return parameters.isEmpty() ? values().get(index).type()
                    : parameters.get(Math.min(index, parameters.size() - 1)).asType();
        }
    }

    /** An assignment of any kind. {@code ++} and {@code --} have no value. */
    record Assign(Expression target, String operator, Expression value, TypeMirror type, Origin origin)
            implements Expression {

        @Override
        public List<Node> parts() {
            return List.of(target, value);
        }

        @Override
        public Node with(List<? extends Node> parts) {
            return new Assign(part(parts, 0), operator, part(parts, 1), type, origin);
        }

        /** The local that this sets with a plain {@code =}. */
        public Optional<Local> stored() {
            return operator.equals("=") && target.bare() instanceof Read read ? Optional.of(read.local())
                    : Optional.empty();
        }
    }

    /** Any of Java's binary operators, {@code &&} and {@code ||} among them. */
    record Binary(Expression left, String operator, Expression right, TypeMirror type, Origin origin)
            implements Expression {

        @Override
        public List<Node> parts() {
            return List.of(left, right);
        }

        @Override
        public Node with(List<? extends Node> parts) {
            return new Binary(part(parts, 0), operator, part(parts, 1), type, origin);
        }
    }

    /** {@code !}, {@code ~} or a sign. */
    record Unary(String operator, Expression operand, TypeMirror type, Origin origin) implements Expression {

        @Override
        public List<Node> parts() {
            return List.of(operand);
        }

        @Override
        public Node with(List<? extends Node> parts) {
            return new Unary(operator, part(parts, 0), type, origin);
        }
    }

    /** A conditional. */
    record Choice(Expression condition, Expression then, Expression otherwise, TypeMirror type, Origin origin)
            implements Expression {

        @Override
        public List<Node> parts() {
            return List.of(condition, then, otherwise);
        }

        @Override
        public Node with(List<? extends Node> parts) {
            return new Choice(part(parts, 0), part(parts, 1), part(parts, 2), type, origin);
        }
    }

    /** Parentheses of the user's. The printer adds those that written code needs. */
    record Parentheses(Expression inner, Origin origin) implements Expression {

        @Override
        public TypeMirror type() {
            return inner.type();
        }

        @Override
        public List<Node> parts() {
            return List.of(inner);
        }

        @Override
        public Node with(List<? extends Node> parts) {
            return new Parentheses(part(parts, 0), origin);
        }
    }

    /** An operator that the passes need not tell from another of its kind. Its origin has its text. */
    record Operation(Kind kind, List<? extends Node> parts, TypeMirror type, Origin origin) implements Expression {

        /** The parts of a type test are its subject and the variable that it declares, if it has one. */
        public enum Kind {
            CAST, TYPE_TEST, FIELD, ELEMENT,
            /** Any other expression of the user's, such as a switch of Java's own or the creation of an array. */
            SOURCE
        }

        @Override
        public Node with(List<? extends Node> others) {
            return new Operation(kind, others, type, origin);
        }

        public Expression operand() {
            return part(parts, 0);
        }
    }

    /** A lambda, with the type that it returns. */
    record Closure(Node body, TypeMirror result, TypeMirror type, Origin origin) implements Expression {

        @Override
        public List<Node> parts() {
            return List.of(body);
        }

        @Override
        public Node with(List<? extends Node> parts) {
            return new Closure(parts.get(0), result, type, origin);
        }
    }

    /**
     * Statements, and then a value, which is {@link #NONE} where nothing uses it. Whatever is evaluated later in the
     * same statement may use the locals that they declare, unless the type of those is {@code var}.
     */
    record Sequence(List<Statement> steps, Expression value, Origin origin) implements Expression {

        public Sequence {
            steps = Statement.withoutGroups(steps);
        }

        @Override
        public TypeMirror type() {
            return value.type();
        }

        @Override
        public List<Node> parts() {
            List<Node> parts = new ArrayList<>(steps);
            parts.add(value);
            return parts;
        }

        @Override
        public Node with(List<? extends Node> parts) {
            return new Sequence(Statement.all(parts.subList(0, steps.size())), part(parts, steps.size()), origin);
        }
    }

    /** Statements that yield a value. Where it has to stay an expression, it is printed as {@code switch (0)}. */
    record Yielding(Statement.Block block, TypeMirror type, Origin origin) implements Expression {

        @Override
        public List<Node> parts() {
            return List.of(block);
        }

        @Override
        public Node with(List<? extends Node> parts) {
            return new Yielding((Statement.Block) parts.get(0), type, origin);
        }
    }
}
