package org.rangedsl.matching.plan;

import java.util.List;
import java.util.Optional;
import org.rangedsl.matching.model.Place;

/** A statement of a plan. Each has an obvious counterpart in Java. */
public sealed interface Step {
    /** The label around the whole plan. */
    int EXIT = 0;

    /** A variable's value: that of a place, or else the one that a {@link Copy} has put aside for it. */
    record Binding(int variable, Optional<Place> place) {
    }

    /** The steps for some ordinals. */
    record Case(List<Long> ordinals, List<Step> steps) {
    }

    /** Calls the place's accessor and stores its value. */
    record Read(Place place) implements Step {
    }

    /** Reads the place unless its value has been read, which takes a flag at run time. */
    record ReadOnce(Place place) implements Step {
    }

    /** Puts a value aside for a variable whose place depends on the path taken. */
    record Copy(int variable, Place place) implements Step {
    }

    /** Notes where to go on after code that several paths share. */
    record Mark(int mark) implements Step {
    }

    /** A two-way branch. */
    record If(Check check, List<Step> then, List<Step> otherwise) implements Step {
    }

    /** A branch on a scalar, without fall-through. */
    record Switch(Place place, List<Case> cases, List<Step> otherwise) implements Step {
    }

    /** Steps that a {@link Break} can leave. */
    record Block(int label, List<Step> steps) implements Step {
    }

    /** Leaves a {@link Block}, or the plan. */
    record Break(int label) implements Step {
    }

    /** Declares an arm's variables, and runs the steps if its guard, where it has one, holds. Once for each arm. */
    record Enter(int arm, List<Binding> bindings, List<Step> steps) implements Step {
    }

    /** Runs the user's code. Once for each body. */
    record Body(int body) implements Step {
    }

    /** Runs the bodies from the marked one to {@code last}: a long run that falls through. */
    record Cascade(int first, int last) implements Step {
    }

    /** Gives up, and never completes. */
    record NoMatch() implements Step {
    }
}
