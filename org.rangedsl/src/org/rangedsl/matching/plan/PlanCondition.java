package org.rangedsl.matching.plan;

import java.util.ArrayList;
import java.util.List;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.TestedType;

/** A boolean expression of a plan, evaluated from left to right with short circuits. */
public sealed interface PlanCondition {
    PlanCondition TRUE = new All(List.of());
    PlanCondition FALSE = new Any(List.of());

    /** How an ordinal relates to a constant. NaN is equal to NaN, and neither at least nor at most anything. */
    enum Relation {
        EQUAL,
        AT_LEAST,
        AT_MOST
    }

    /** The place holds an object of the type. */
    record Instance(AccessPath place, TestedType type) implements PlanCondition {
    }

    /** The scalar in the place is so related to an ordinal. */
    record Compare(AccessPath place, Relation relation, long ordinal) implements PlanCondition {
    }

    /** The last {@link PlanStep.Mark} had this number. */
    record Marked(int mark) implements PlanCondition {
    }

    /** Reads a place and then checks. Only in plans that are one expression. */
    record After(AccessPath read, PlanCondition check) implements PlanCondition {
    }

    /** Gives variables their values, and holds. Only in plans that are one expression. */
    record Assign(List<PlanStep.Binding> bindings) implements PlanCondition {
    }

    /** Java's conditional operator. Only in plans that are one expression. */
    record Choice(PlanCondition condition, PlanCondition then, PlanCondition otherwise) implements PlanCondition {
    }

    /** A conjunction. */
    record All(List<PlanCondition> operands) implements PlanCondition {
    }

    /** A disjunction. */
    record Any(List<PlanCondition> operands) implements PlanCondition {
    }

    /** A negation. */
    record Not(PlanCondition operand) implements PlanCondition {
    }

    static PlanCondition all(List<PlanCondition> operands) {
        List<PlanCondition> flat = new ArrayList<>();
        operands.forEach(operand -> flat.addAll(operand instanceof All all ? all.operands() : List.of(operand)));
        return flat.size() == 1 ? flat.get(0) : new All(flat);
    }

    static PlanCondition any(List<PlanCondition> operands) {
        List<PlanCondition> flat = new ArrayList<>();
        operands.forEach(operand -> flat.addAll(operand instanceof Any any ? any.operands() : List.of(operand)));
        return flat.size() == 1 ? flat.get(0) : new Any(flat);
    }

    /** Moves the negation inwards where that cancels another. */
    default PlanCondition negate() {
        if (this instanceof After after) {
            return new After(after.read(), after.check().negate());
        }
        if ((this instanceof All || this instanceof Any) && operands().stream().anyMatch(PlanCondition::isNegative)) {
            List<PlanCondition> negated = operands().stream().map(PlanCondition::negate).toList();
            return this instanceof All ? any(negated) : all(negated);
        }
        return this instanceof Not not ? not.operand() : new Not(this);
    }

    private static boolean isNegative(PlanCondition check) {
        return check instanceof Not || check instanceof After after && isNegative(after.check());
    }

    default List<PlanCondition> operands() {
        if (this instanceof Choice choice) {
            return List.of(choice.condition(), choice.then(), choice.otherwise());
        }
        if (this instanceof After after) {
            return List.of(after.check());
        }
        return this instanceof Not not ? List.of(not.operand()) : List.of();
    }

    /** The places that are looked at, each as often as it is. */
    default List<AccessPath> uses() {
        if (this instanceof Instance instance) {
            return List.of(instance.place());
        }
        if (this instanceof Compare compare) {
            return List.of(compare.place());
        }
        return operands().stream().flatMap(operand -> operand.uses().stream()).toList();
    }
}
