package org.rangedsl.matching.coverage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rangedsl.matching.decisions.Decision;
import org.rangedsl.matching.decisions.Likelihood;
import org.rangedsl.matching.decisions.ValueKnowledge;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.MatchedValue;
import org.rangedsl.matching.model.ResolvedPattern;

/** Which arms can be chosen and which values no arm takes, read off the graph of decisions. */
public final class Coverage {
    private record Edge(Decision from, int successor) {
    }

    private final BitSet live = new BitSet();
    private final Optional<ResolvedPattern> witness;

    public Coverage(List<Decision> order, AccessPath subject) {
        Decision root = order.get(0);
        Set<Decision> possible = new HashSet<>(Set.of(root));
        Map<Decision, Edge> ordinary = new HashMap<>();
        Decision failure = null;
        for (Decision decision : order) {
            if (!possible.contains(decision)) {
                continue;
            }
            boolean isOrdinary = decision == root || ordinary.containsKey(decision);
            if (decision.action() instanceof Decision.Matched matched) {
                live.set(matched.arm());
            } else if (decision.action() instanceof Decision.Failed && isOrdinary) {
                failure = decision;
            }
            for (int at = 0; at < decision.successors().size(); at++) {
                Likelihood likelihood = decision.likelihood(at);
                if (likelihood != Likelihood.NOVEL) {
                    possible.add(decision.successors().get(at));
                }
                if (isOrdinary && likelihood == Likelihood.ORDINARY) {
                    ordinary.putIfAbsent(decision.successors().get(at), new Edge(decision, at));
                }
            }
        }
        witness = Optional.ofNullable(failure).map(end -> witnessOf(end, ordinary, subject));
    }

    private static ResolvedPattern witnessOf(Decision failure, Map<Decision, Edge> ordinary, AccessPath subject) {
        Map<MatchedValue, ValueKnowledge> known = new HashMap<>();
        List<AccessPath> tested = new ArrayList<>();
        for (Edge edge = ordinary.get(failure); edge != null; edge = ordinary.get(edge.from())) {
            if (edge.from().action() instanceof Decision.Test test) {
                known.putIfAbsent(test.place().value(), test.outcomes().get(edge.successor()));
                tested.add(test.place());
            }
        }
        return new Witness(known, tested).describe(subject.value());
    }

    /** Whether some value, perhaps with nulls in it, gets as far as the arm and matches its pattern. */
    public boolean isLive(int arm) {
        return live.get(arm);
    }

    /** Whether unguarded arms take every value that has no null in it. */
    public boolean isExhaustive() {
        return witness.isEmpty();
    }

    /**
     * A pattern for values that no unguarded arm takes. It matches no others, nulls aside, unless that would take a
     * long list of exceptions.
     */
    public Optional<ResolvedPattern> witness() {
        return witness;
    }
}
