package org.rangedsl.matching.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.rangedsl.matching.decisions.Decision;
import org.rangedsl.matching.decisions.ValueKnowledge;
import org.rangedsl.matching.model.Condition;
import org.rangedsl.matching.model.Intervals;

/** The control flow that follows the graph of decisions. */
public final class DecisionFlow {
    private final ArmNodes targets;
    private final int fewestCases;
    private final Map<Decision, FlowNode> nodes = new HashMap<>();
    private final Map<Integer, List<PlanStep.Binding>> bindings = new HashMap<>();

    public DecisionFlow(ArmNodes targets, int fewestCases) {
        this.targets = targets;
        this.fewestCases = fewestCases;
    }

    /** Takes what may replace each decision's node by an equal one. */
    public FlowNode build(List<Decision> order, UnaryOperator<FlowNode> sharing) {
        Map<Integer, List<Condition.Bind>> binds = new HashMap<>();
        for (Decision decision : order) {
            if (decision.action() instanceof Decision.Matched matched) {
                binds.computeIfAbsent(matched.arm(), arm -> new ArrayList<>()).addAll(matched.bindings());
            }
        }
        binds.forEach((arm, all) -> bindings.put(arm, ArmNodes.bindings(all)));
        for (int at = order.size() - 1; at >= 0; at--) {
            Decision decision = order.get(at);
            List<FlowNode> successors = decision.successors().stream().map(nodes::get).toList();
            nodes.put(decision, sharing.apply(convert(decision.action(), successors)));
        }
        return nodes.get(order.get(0));
    }

    private FlowNode convert(Decision.Action action, List<FlowNode> successors) {
        if (action instanceof Decision.Read read) {
            FlowNode node = successors.get(0);
            for (int at = read.places().size() - 1; at >= 0; at--) {
                node = FlowNode.step(new PlanStep.Read(read.places().get(at)), node);
            }
            return node;
        }
        if (action instanceof Decision.Matched matched) {
            List<PlanStep.Binding> own = bindings.get(matched.arm());
            FlowNode node = targets.enter(matched.arm(), own, successors.isEmpty() ? targets.noMatch()
                    : successors.get(0));
            for (Condition.Bind bind : matched.bindings()) {
                node = ArmNodes.bind(bind, own, node);
            }
            return node;
        }
        if (action instanceof Decision.Test test) {
            return test.types().isEmpty() ? byOrdinal(test, successors) : byType(test, successors);
        }
        return targets.noMatch();
    }

    private static FlowNode byType(Decision.Test test, List<FlowNode> successors) {
        FlowNode node = successors.get(test.types().size());
        for (int at = test.types().size() - 1; at >= 0; at--) {
            node = FlowNode.branch(new PlanCondition.Instance(test.place(), test.types().get(at)), successors.get(at),
                    node);
        }
        return node;
    }

    private FlowNode byOrdinal(Decision.Test test, List<FlowNode> successors) {
        Map<FlowNode, Intervals> ordinals = new LinkedHashMap<>();
        for (int at = 0; at < successors.size(); at++) {
            Intervals possible = ((ValueKnowledge.Ordinals) test.outcomes().get(at)).possible();
            ordinals.merge(successors.get(at), possible, Intervals::plus);
        }
        return new ScalarBranches(test.place(), fewestCases).dispatch(ordinals);
    }
}
