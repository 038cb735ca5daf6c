package org.rangedsl.matching.model;

import java.util.List;
import java.util.Optional;

/** A pattern with its names and types resolved. */
public sealed interface Pattern {
    Pattern ANY = new And(List.of());

    static Pattern and(Pattern... operands) {
        return new And(List.of(operands));
    }

    /** The same tests, and no reads for the sake of variables. */
    default Pattern withoutVariables() {
        if (this instanceof Part part) {
            return new Part(part.accessor(), part.pattern().withoutVariables());
        }
        if (this instanceof Elements list) {
            return new Elements(list.sequence(), withoutVariables(list.prefix()),
                    list.slice().map(Pattern::withoutVariables), withoutVariables(list.suffix()));
        }
        if (this instanceof And and) {
            return new And(withoutVariables(and.operands()));
        }
        return this instanceof Bind ? ANY : this;
    }

    private static List<Pattern> withoutVariables(List<Pattern> patterns) {
        return patterns.stream().map(Pattern::withoutVariables).toList();
    }

    /** A non-null reference of the type. */
    record Instance(Type type) implements Pattern {
    }

    /** A scalar with one of the ordinals. */
    record Within(Intervals ordinals) implements Pattern {
    }

    /** Anything, and gives it to a variable. May not stand under {@link Or} or {@link Not}. */
    record Bind(int variable) implements Pattern {
    }

    /** Matches a part. An {@link Instance} to its left in an {@link And} must make the accessor safe to call. */
    record Part(Accessor accessor, Pattern pattern) implements Pattern {
    }

    /** Matches elements, under the same rule as a {@link Part}. Without a slice there is no suffix. */
    record Elements(Sequence sequence, List<Pattern> prefix, Optional<Pattern> slice, List<Pattern> suffix)
            implements Pattern {
    }

    /** All the operands. */
    record And(List<Pattern> operands) implements Pattern {
    }

    /** Any of the operands. */
    record Or(List<Pattern> operands) implements Pattern {
    }

    /** Whatever the operand does not match. */
    record Not(Pattern operand) implements Pattern {
    }
}
