package org.rangedsl.matching.model;

import java.util.List;
import java.util.Optional;

/** A pattern with its names and types resolved. */
public sealed interface ResolvedPattern {
    ResolvedPattern ANY = new And(List.of());

    static ResolvedPattern and(ResolvedPattern... operands) {
        return new And(List.of(operands));
    }

    /** The same tests, and no reads for the sake of variables. */
    default ResolvedPattern withoutVariables() {
        if (this instanceof Part part) {
            return new Part(part.accessor(), part.pattern().withoutVariables());
        }
        if (this instanceof Elements list) {
            return new Elements(list.sequence(), withoutVariables(list.prefix()),
                    list.slice().map(ResolvedPattern::withoutVariables), withoutVariables(list.suffix()));
        }
        if (this instanceof And and) {
            return new And(withoutVariables(and.operands()));
        }
        return this instanceof Bind ? ANY : this;
    }

    private static List<ResolvedPattern> withoutVariables(List<ResolvedPattern> patterns) {
        return patterns.stream().map(ResolvedPattern::withoutVariables).toList();
    }

    /** A non-null reference of the type. */
    record Instance(TestedType type) implements ResolvedPattern {
    }

    /** A scalar with one of the ordinals. */
    record Within(Intervals ordinals) implements ResolvedPattern {
    }

    /** Anything, and gives it to a variable. May not stand under {@link Or} or {@link Not}. */
    record Bind(int variable) implements ResolvedPattern {
    }

    /** Matches a part. An {@link Instance} to its left in an {@link And} must make the accessor safe to call. */
    record Part(Accessor accessor, ResolvedPattern pattern) implements ResolvedPattern {
    }

    /** Matches elements, under the same rule as a {@link Part}. Without a slice there is no suffix. */
    record Elements(SequenceAccessors sequence,
            List<ResolvedPattern> prefix, Optional<ResolvedPattern> slice, List<ResolvedPattern> suffix)
            implements ResolvedPattern {
    }

    /** All the operands. */
    record And(List<ResolvedPattern> operands) implements ResolvedPattern {
    }

    /** Any of the operands. */
    record Or(List<ResolvedPattern> operands) implements ResolvedPattern {
    }

    /** Whatever the operand does not match. */
    record Not(ResolvedPattern operand) implements ResolvedPattern {
    }
}
