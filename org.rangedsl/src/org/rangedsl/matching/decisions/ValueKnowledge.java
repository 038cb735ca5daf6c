package org.rangedsl.matching.decisions;

import org.rangedsl.matching.model.Condition;
import org.rangedsl.matching.model.Intervals;
import org.rangedsl.matching.model.ValueDomain;

/** What a value can still be after the tests on the way to a decision. */
public sealed interface ValueKnowledge permits ValueKnowledge.Ordinals, TypeKnowledge {
    static ValueKnowledge of(ValueDomain domain) {
        return domain instanceof ValueDomain.Scalar scalar ? new Ordinals(scalar, scalar.atRunTime())
                : TypeKnowledge.of((ValueDomain.Reference) domain);
    }

    /** {@code TRUE} or {@code FALSE} if the outcome of a test on this value is known, else the test. */
    Condition decide(Condition.Test test);

    Likelihood likelihood();

    /** The ordinals that a scalar can still have. */
    record Ordinals(ValueDomain.Scalar domain, Intervals possible) implements ValueKnowledge {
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
