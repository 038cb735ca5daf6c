package org.rangedsl.matching.plan;

import java.util.List;
import java.util.Optional;
import org.rangedsl.matching.model.AccessPath;

/** A statement of a plan. Each has an obvious counterpart in Java. */
public sealed interface PlanStep {
    /** The label around the whole plan. */
    int EXIT = 0;

    /** A variable's value: that of a place, or else the one that a {@link Copy} has put aside for it. */
    record Binding(int variable, Optional<AccessPath> place) {
    }

    /** The steps for some ordinals. */
    record Case(List<Long> ordinals, List<PlanStep> steps) {
    }

    /** Calls the place's accessor and stores its value. */
    record Read(AccessPath place) implements PlanStep {
    }

    /** Reads the place unless its value has been read, which takes a flag at run time. */
    record ReadOnce(AccessPath place) implements PlanStep {
    }

    /** Puts a value aside for a variable whose place depends on the path taken. */
    record Copy(int variable, AccessPath place) implements PlanStep {
    }

    /** Notes where to go on after code that several paths share. */
    record Mark(int mark) implements PlanStep {
    }

    /** A two-way branch. */
    record If(PlanCondition check, List<PlanStep> then, List<PlanStep> otherwise) implements PlanStep {
    }

    /** A branch on a scalar, without fall-through. */
    record Switch(AccessPath place, List<Case> cases, List<PlanStep> otherwise) implements PlanStep {
    }

    /** Steps that a {@link Break} can leave. */
    record Block(int label, List<PlanStep> steps) implements PlanStep {
    }

    /** Leaves a {@link Block}, or the plan. */
    record Break(int label) implements PlanStep {
    }

    /** Declares an arm's variables, and runs the steps if its guard, where it has one, holds. Once for each arm. */
    record Enter(int arm, List<Binding> bindings, List<PlanStep> steps) implements PlanStep {
    }

    /** Runs the user's code. Once for each body, unless it is {@link ArmBodies#brief}. */
    record Body(int body) implements PlanStep {
    }

    /** Runs the bodies from the marked one to {@code last}: a long run that falls through. */
    record Cascade(int first, int last) implements PlanStep {
    }

    /** Gives up, and never completes. */
    record NoMatch(boolean isSubjectNull) implements PlanStep {
    }
}
