package org.rangedsl.lowering;

import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.typing.Semantics;

/**
 * An implicit conversion that Java lacks. It applies wherever a type is expected. In an argument, the target may
 * mention type variables that the call has yet to infer.
 */
public interface Conversion {
    /** How an overload that needs a conversion compares with others; the best comes first. */
    enum Rank {
        /** Better than a parameter of the argument's own type. */
        ABOVE_EXACT,
        /** Better than a parameter of a supertype, such as {@code Object}. */
        ABOVE_SUPERTYPES,
        /** Only if Java finds no overload short of variable arity. */
        BELOW_JAVA,
        SECOND_CHOICE,
        LAST_RESORT
    }

    /** Whether anything converts to this type. Code that expects no such type is not looked at. */
    boolean concerns(TypeMirror target);

    /** Whether this argument makes a call worth a look, whatever its parameters are. */
    default boolean concernsArgument(XExpression value, TypeMirror source, Semantics semantics) {
        return false;
    }

    /** Whether a value of a type must be converted to it, since no type variable may be inferred as it. */
    default boolean isNeverInferred(TypeMirror target) {
        return false;
    }

    /** Whether converting neither throws nor looks at anything that can change. */
    default boolean isPure() {
        return true;
    }

    /** The Java type that a value must have to convert to a target; empty if {@link #rank} has settled that. */
    default Optional<TypeMirror> sourceOf(TypeMirror target, Semantics semantics) {
        return Optional.empty();
    }

    /** Whether this applies to a value that has no expression of its own, such as a record's part. */
    default boolean convertsValue(TypeMirror source, TypeMirror target, Semantics semantics) {
        return false;
    }

    /** Empty if the value does not convert, or needs no conversion. */
    Optional<Rank> rank(XExpression value, TypeMirror source, TypeMirror target, Semantics semantics);

    default Code sketch(XExpression value, TypeMirror target, JavaWriter out) {
        return StandIns.typed(target, value, out, StandIns.standalone(out.unconverted(value)));
    }

    default void check(XExpression value, TypeMirror target, Semantics semantics) {
    }

    /** Writes the conversion of a value that {@link #convertsValue} accepts. */
    default Expression lowerValue(Expression value, TypeMirror target, Builder make) {
        throw new UnsupportedOperationException("this conversion needs an expression");
    }

    /** Takes the value from {@link Lowering#unconverted}. */
    Expression lower(XExpression value, TypeMirror target, Lowering out);
}
