package org.rangedsl.matching.decisions;

import org.rangedsl.matching.model.Condition;
import org.rangedsl.matching.model.Domain;
import org.rangedsl.matching.model.Intervals;

/** What a value can still be after the tests on the way to a decision. */
public sealed interface Knowledge permits Knowledge.Ordinals, TypeKnowledge {
    static Knowledge of(Domain domain) {
        return domain instanceof Domain.Scalar scalar ? new Ordinals(scalar, scalar.atRunTime())
                : TypeKnowledge.of((Domain.Reference) domain);
    }

    /** {@code TRUE} or {@code FALSE} if the outcome of a test on this value is known, else the test. */
    Condition decide(Condition.Test test);

    Likelihood likelihood();

    /** The ordinals that a scalar can still have. */
    record Ordinals(Domain.Scalar domain, Intervals possible) implements Knowledge {
        @Override
        public Condition decide(Condition.Test test) {
            Intervals wanted = ((Condition.Within) test).ordinals();
            if (!wanted.overlaps(possible)) {
                return Condition.FALSE;
            }
            return wanted.containsAll(possible) ? Condition.TRUE : test;
        }

        @Override
        public Likelihood likelihood() {
            return possible.overlaps(domain.values()) ? Likelihood.ORDINARY : Likelihood.NOVEL;
        }

        Ordinals narrow(Intervals ordinals) {
            return new Ordinals(domain, ordinals);
        }
    }
}
