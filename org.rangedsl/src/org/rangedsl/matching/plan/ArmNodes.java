package org.rangedsl.matching.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.Arm;
import org.rangedsl.matching.model.Condition;

/** The nodes for the user's code: one for each arm and each body, however many paths lead there. */
public final class ArmNodes {
    /** Each body that is fallen into nests the plan one deeper, so long runs stand side by side. */
    private static final int LONGEST_NESTED_RUN = 6;

    private final List<Arm> arms;
    private final ArmBodies bodies;
    private final FlowNode exit = FlowNode.skip();
    private final FlowNode noMatch;
    private final FlowNode[] bodyNodes;
    private final Map<Integer, FlowNode> armNodes = new HashMap<>();
    private final Map<Integer, Map<FlowNode, FlowNode>> resumptions = new LinkedHashMap<>();

    public ArmNodes(List<Arm> arms, ArmBodies bodies) {
        this.arms = arms;
        this.bodies = bodies;
        this.noMatch = bodies.noMatch() == ArmBodies.Ending.JUMPS
                ? new FlowNode(new FlowNode.Do(new PlanStep.NoMatch(false)), List.of())
                : exit;
        this.bodyNodes = new FlowNode[bodies.endings().size()];
        int last = bodyNodes.length - 1;
        while (last >= 0) {
            int first = last;
            while (first > 0 && bodies.endings().get(first - 1) == ArmBodies.Ending.FALLS_THROUGH) {
                first--;
            }
            addRun(first, last);
            last = first - 1;
        }
    }

    private void addRun(int first, int last) {
        List<FlowNode> next = bodies.endings().get(last) == ArmBodies.Ending.JUMPS ? List.of() : List.of(exit);
        FlowNode cascade = last - first > LONGEST_NESTED_RUN
                ? new FlowNode(new FlowNode.Do(new PlanStep.Cascade(first + 1, last)), next) : null;
        for (int body = last; body >= first; body--) {
            bodyNodes[body] = cascade != null && body > first ? FlowNode.step(new PlanStep.Mark(body), cascade)
                    : new FlowNode(new FlowNode.Do(new PlanStep.Body(body)), next);
            next = List.of(bodyNodes[body]);
        }
    }

    /** Whether the nodes were made for these very bodies. */
    public boolean has(ArmBodies others) {
        return bodies == others;
    }

    public FlowNode noMatch() {
        return noMatch;
    }

    /** The bindings of an arm. A variable that has several places gets its value by a copy. */
    static List<PlanStep.Binding> bindings(List<Condition.Bind> binds) {
        Map<Integer, Set<AccessPath>> places = new LinkedHashMap<>();
        binds.forEach(bind -> places.computeIfAbsent(bind.variable(), key -> new LinkedHashSet<>()).add(bind.place()));
        List<PlanStep.Binding> bindings = new ArrayList<>();
        places.forEach((variable, own) -> bindings.add(
                new PlanStep.Binding(variable, own.size() == 1 ? own.stream().findFirst() : Optional.empty())));
        return bindings;
    }

    /** Makes the copy, if it takes one, that gives a variable its value. */
    static FlowNode bind(Condition.Bind bind, List<PlanStep.Binding> bindings, FlowNode next) {
        boolean isCopied = bindings.contains(new PlanStep.Binding(bind.variable(), Optional.empty()));
        return isCopied ? FlowNode.step(new PlanStep.Copy(bind.variable(), bind.place()), next) : next;
    }

    /** The way into an arm, going on at {@code resume} if its guard fails. */
    FlowNode enter(int arm, List<PlanStep.Binding> bindings, FlowNode resume) {
        FlowNode body = bodyNodes[bodies.bodyOfArm().get(arm)];
        if (!arms.get(arm).isGuarded()) {
            return armNodes.computeIfAbsent(arm,
                    key -> bindings.isEmpty() ? body : new FlowNode(new FlowNode.Enter(arm, bindings), List.of(body)));
        }
        FlowNode guard = armNodes.computeIfAbsent(arm,
                key -> new FlowNode(new FlowNode.Enter(arm, bindings), List.of(body, FlowNode.skip())));
        Map<FlowNode, FlowNode> entries = resumptions.computeIfAbsent(arm, key -> new LinkedHashMap<>());
        return entries.computeIfAbsent(resume, key -> FlowNode.step(new PlanStep.Mark(entries.size()), guard));
    }

    /** Connects the guards, and keeps arms that no path reaches, since the Java compiler must still check them. */
    public FlowNode finish(FlowNode root) {
        resumptions.forEach((arm, entries) -> connect(armNodes.get(arm), entries));
        Set<FlowNode> reached = new HashSet<>(root.inOrder());
        FlowNode start = root;
        for (int arm = arms.size() - 1; arm >= 0; arm--) {
            if (!reached.contains(armNodes.get(arm)) && !arms.get(arm).isGuarded()) {
                start = FlowNode.branch(PlanCondition.FALSE, bodyNodes[bodies.bodyOfArm().get(arm)], start);
            }
        }
        return start;
    }

    private static void connect(FlowNode guard, Map<FlowNode, FlowNode> entries) {
        List<FlowNode> resumes = new ArrayList<>(entries.keySet());
        FlowNode failed = resumes.get(resumes.size() - 1);
        for (int mark = resumes.size() - 2; mark >= 0; mark--) {
            failed = FlowNode.branch(new PlanCondition.Marked(mark), resumes.get(mark), failed);
        }
        guard.successor(1).forwardTo(failed);
        if (resumes.size() == 1) {
            entries.get(failed).forwardTo(guard);
        }
    }
}
