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
import org.rangedsl.matching.model.Arm;
import org.rangedsl.matching.model.Condition;
import org.rangedsl.matching.model.Place;

/** The nodes for the user's code: one for each arm and each body, however many paths lead there. */
public final class Targets {
    /** Each body that is fallen into nests the plan one deeper, so long runs stand side by side. */
    private static final int LONGEST_NESTED_RUN = 6;

    private final List<Arm> arms;
    private final Bodies bodies;
    private final Node exit = Node.skip();
    private final Node noMatch;
    private final Node[] bodyNodes;
    private final Map<Integer, Node> armNodes = new HashMap<>();
    private final Map<Integer, Map<Node, Node>> resumptions = new LinkedHashMap<>();

    public Targets(List<Arm> arms, Bodies bodies) {
        this.arms = arms;
        this.bodies = bodies;
        this.noMatch = bodies.noMatch() == Bodies.Ending.JUMPS ? new Node(new Node.Do(new Step.NoMatch()), List.of())
                : exit;
        this.bodyNodes = new Node[bodies.endings().size()];
        int last = bodyNodes.length - 1;
        while (last >= 0) {
            int first = last;
            while (first > 0 && bodies.endings().get(first - 1) == Bodies.Ending.FALLS_THROUGH) {
                first--;
            }
            addRun(first, last);
            last = first - 1;
        }
    }

    private void addRun(int first, int last) {
        List<Node> next = bodies.endings().get(last) == Bodies.Ending.JUMPS ? List.of() : List.of(exit);
        Node cascade = last - first > LONGEST_NESTED_RUN
                ? new Node(new Node.Do(new Step.Cascade(first + 1, last)), next) : null;
        for (int body = last; body >= first; body--) {
            bodyNodes[body] = cascade != null && body > first ? Node.step(new Step.Mark(body), cascade)
                    : new Node(new Node.Do(new Step.Body(body)), next);
            next = List.of(bodyNodes[body]);
        }
    }

    public Node noMatch() {
        return noMatch;
    }

    /** The bindings of an arm. A variable that has several places gets its value by a copy. */
    static List<Step.Binding> bindings(List<Condition.Bind> binds) {
        Map<Integer, Set<Place>> places = new LinkedHashMap<>();
        binds.forEach(bind -> places.computeIfAbsent(bind.variable(), key -> new LinkedHashSet<>()).add(bind.place()));
        List<Step.Binding> bindings = new ArrayList<>();
        places.forEach((variable, own) -> bindings.add(
                new Step.Binding(variable, own.size() == 1 ? own.stream().findFirst() : Optional.empty())));
        return bindings;
    }

    /** Makes the copy, if it takes one, that gives a variable its value. */
    static Node bind(Condition.Bind bind, List<Step.Binding> bindings, Node next) {
        boolean isCopied = bindings.contains(new Step.Binding(bind.variable(), Optional.empty()));
        return isCopied ? Node.step(new Step.Copy(bind.variable(), bind.place()), next) : next;
    }

    /** The way into an arm, going on at {@code resume} if its guard fails. */
    Node enter(int arm, List<Step.Binding> bindings, Node resume) {
        Node body = bodyNodes[bodies.bodyOfArm().get(arm)];
        if (!arms.get(arm).isGuarded()) {
            return armNodes.computeIfAbsent(arm,
                    key -> bindings.isEmpty() ? body : new Node(new Node.Enter(arm, bindings), List.of(body)));
        }
        Node guard = armNodes.computeIfAbsent(arm,
                key -> new Node(new Node.Enter(arm, bindings), List.of(body, Node.skip())));
        Map<Node, Node> entries = resumptions.computeIfAbsent(arm, key -> new LinkedHashMap<>());
        return entries.computeIfAbsent(resume, key -> Node.step(new Step.Mark(entries.size()), guard));
    }

    /** Connects the guards, and keeps arms that no path reaches, since the Java compiler must still check them. */
    public Node finish(Node root) {
        resumptions.forEach((arm, entries) -> connect(armNodes.get(arm), entries));
        Set<Node> reached = new HashSet<>(root.inOrder());
        Node start = root;
        for (int arm = arms.size() - 1; arm >= 0; arm--) {
            if (!reached.contains(armNodes.get(arm)) && !arms.get(arm).isGuarded()) {
                start = Node.branch(Check.FALSE, bodyNodes[bodies.bodyOfArm().get(arm)], start);
            }
        }
        return start;
    }

    private static void connect(Node guard, Map<Node, Node> entries) {
        List<Node> resumes = new ArrayList<>(entries.keySet());
        Node failed = resumes.get(resumes.size() - 1);
        for (int mark = resumes.size() - 2; mark >= 0; mark--) {
            failed = Node.branch(new Check.Marked(mark), resumes.get(mark), failed);
        }
        guard.successor(1).forwardTo(failed);
        if (resumes.size() == 1) {
            entries.get(failed).forwardTo(guard);
        }
    }
}
