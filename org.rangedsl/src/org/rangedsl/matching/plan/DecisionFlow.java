package org.rangedsl.matching.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rangedsl.matching.decisions.Decision;
import org.rangedsl.matching.decisions.Knowledge;
import org.rangedsl.matching.model.Condition;
import org.rangedsl.matching.model.Intervals;

/** The control flow that follows the graph of decisions. */
public final class DecisionFlow {
    private final Targets targets;
    private final int fewestCases;
    private final Map<Decision, Node> nodes = new HashMap<>();
    private final Map<Integer, List<Step.Binding>> bindings = new HashMap<>();

    public DecisionFlow(Targets targets, int fewestCases) {
        this.targets = targets;
        this.fewestCases = fewestCases;
    }

    public Node build(List<Decision> order) {
        Map<Integer, List<Condition.Bind>> binds = new HashMap<>();
        for (Decision decision : order) {
            if (decision.action() instanceof Decision.Matched matched) {
                binds.computeIfAbsent(matched.arm(), arm -> new ArrayList<>()).addAll(matched.bindings());
            }
        }
        binds.forEach((arm, all) -> bindings.put(arm, Targets.bindings(all)));
        for (int at = order.size() - 1; at >= 0; at--) {
            Decision decision = order.get(at);
            nodes.put(decision, convert(decision.action(), decision.successors().stream().map(nodes::get).toList()));
        }
        return nodes.get(order.get(0));
    }

    private Node convert(Decision.Action action, List<Node> successors) {
        if (action instanceof Decision.Read read) {
            Node node = successors.get(0);
            for (int at = read.places().size() - 1; at >= 0; at--) {
                node = Node.step(new Step.Read(read.places().get(at)), node);
            }
            return node;
        }
        if (action instanceof Decision.Matched matched) {
            List<Step.Binding> own = bindings.get(matched.arm());
            Node node = targets.enter(matched.arm(), own, successors.isEmpty() ? targets.noMatch() : successors.get(0));
            for (Condition.Bind bind : matched.bindings()) {
                node = Targets.bind(bind, own, node);
            }
            return node;
        }
        if (action instanceof Decision.Test test) {
            return test.types().isEmpty() ? byOrdinal(test, successors) : byType(test, successors);
        }
        return targets.noMatch();
    }

    private static Node byType(Decision.Test test, List<Node> successors) {
        Node node = successors.get(test.types().size());
        for (int at = test.types().size() - 1; at >= 0; at--) {
            node = Node.branch(new Check.Instance(test.place(), test.types().get(at)), successors.get(at), node);
        }
        return node;
    }

    private Node byOrdinal(Decision.Test test, List<Node> successors) {
        Map<Node, Intervals> ordinals = new LinkedHashMap<>();
        for (int at = 0; at < successors.size(); at++) {
            Intervals possible = ((Knowledge.Ordinals) test.outcomes().get(at)).possible();
            ordinals.merge(successors.get(at), possible, Intervals::plus);
        }
        return new Comparisons(test.place(), fewestCases).dispatch(ordinals);
    }
}
