package org.rangedsl.matching.plan;

import java.util.ArrayList;
import java.util.List;
import org.rangedsl.matching.model.Place;
import org.rangedsl.matching.model.Type;

/** A boolean expression of a plan, evaluated from left to right with short circuits. */
public sealed interface Check {
    Check TRUE = new All(List.of());
    Check FALSE = new Any(List.of());

    /** How an ordinal relates to a constant. NaN is equal to NaN, and neither at least nor at most anything. */
    enum Relation {
        EQUAL,
        AT_LEAST,
        AT_MOST
    }

    /** The place holds an object of the type. */
    record Instance(Place place, Type type) implements Check {
    }

    /** The scalar in the place is so related to an ordinal. */
    record Compare(Place place, Relation relation, long ordinal) implements Check {
    }

    /** The last {@link Step.Mark} had this number. */
    record Marked(int mark) implements Check {
    }

    /** Reads a place and then checks. Only in plans that are one expression. */
    record After(Place read, Check check) implements Check {
    }

    /** Gives variables their values, and holds. Only in plans that are one expression. */
    record Assign(List<Step.Binding> bindings) implements Check {
    }

    /** Java's conditional operator. Only in plans that are one expression. */
    record Choice(Check condition, Check then, Check otherwise) implements Check {
    }

    /** A conjunction. */
    record All(List<Check> operands) implements Check {
    }

    /** A disjunction. */
    record Any(List<Check> operands) implements Check {
    }

    /** A negation. */
    record Not(Check operand) implements Check {
    }

    static Check all(List<Check> operands) {
        List<Check> flat = new ArrayList<>();
        operands.forEach(operand -> flat.addAll(operand instanceof All all ? all.operands() : List.of(operand)));
        return flat.size() == 1 ? flat.get(0) : new All(flat);
    }

    static Check any(List<Check> operands) {
        List<Check> flat = new ArrayList<>();
        operands.forEach(operand -> flat.addAll(operand instanceof Any any ? any.operands() : List.of(operand)));
        return flat.size() == 1 ? flat.get(0) : new Any(flat);
    }

    /** Moves the negation inwards where that cancels another. */
    default Check negate() {
        if (this instanceof After after) {
            return new After(after.read(), after.check().negate());
        }
        if ((this instanceof All || this instanceof Any) && operands().stream().anyMatch(Check::isNegative)) {
            List<Check> negated = operands().stream().map(Check::negate).toList();
            return this instanceof All ? any(negated) : all(negated);
        }
        return this instanceof Not not ? not.operand() : new Not(this);
    }

    private static boolean isNegative(Check check) {
        return check instanceof Not || check instanceof After after && isNegative(after.check());
    }

    default List<Check> operands() {
        if (this instanceof Choice choice) {
            return List.of(choice.condition(), choice.then(), choice.otherwise());
        }
        if (this instanceof After after) {
            return List.of(after.check());
        }
        return this instanceof Not not ? List.of(not.operand()) : List.of();
    }

    /** The places that are looked at, each as often as it is. */
    default List<Place> uses() {
        if (this instanceof Instance instance) {
            return List.of(instance.place());
        }
        if (this instanceof Compare compare) {
            return List.of(compare.place());
        }
        return operands().stream().flatMap(operand -> operand.uses().stream()).toList();
    }
}
