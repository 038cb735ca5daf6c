package org.rangedsl.matching.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rangedsl.matching.model.WorkBudget;

/**
 * Lays out acyclic control flow as nested steps. A node with one way in stands where that way ends. A node with
 * several follows a labelled block at its immediate dominator, as in Ramsey's "Beyond Relooper".
 */
public final class FlowLayout {
    /** From this depth on, branches end in a jump rather than nest further. */
    private static final int PREFERRED_DEPTH = 24;

    /** Steps, and whether control can run off their end. */
    private record Code(List<PlanStep> steps, Flow flow) {
    }

    private enum Flow {
        COMPLETES,
        JUMPS
    }

    private final int deepest;
    private final Set<Integer> briefBodies;
    private final Map<FlowNode, Integer> entries;
    private final Map<FlowNode, Integer> rank = new HashMap<>();
    private final Map<FlowNode, List<FlowNode>> joins = new HashMap<>();
    private final Set<FlowNode> jumpedTo = new HashSet<>();
    private final FlowNode start;
    private final FlowNode exit;

    /** Laying out throws {@link WorkBudget.Exceeded} if the steps would nest deeper than {@code deepest}. */
    public FlowLayout(FlowNode root, Set<Integer> briefBodies, int deepest) {
        this.briefBodies = briefBodies;
        this.deepest = deepest;
        List<FlowNode> order = root.inOrder();
        start = order.get(0);
        exit = order.stream().filter(FlowNode::isExit).findFirst().orElse(null);
        entries = FlowNode.entries(order);
        order.forEach(node -> rank.put(node, rank.size()));
        int[] dominator = new int[order.size()];
        boolean[] isReached = new boolean[order.size()];
        for (int at = 0; at < order.size(); at++) {
            FlowNode node = order.get(at);
            if (isJoin(node) && !node.isExit()) {
                joins.computeIfAbsent(order.get(dominator[at]), key -> new ArrayList<>()).add(node);
            }
            for (FlowNode successor : node.successors()) {
                int next = rank.get(successor);
                dominator[next] = isReached[next] ? common(dominator, dominator[next], at) : at;
                isReached[next] = true;
            }
        }
    }

    private static int common(int[] dominator, int first, int second) {
        int one = first;
        int other = second;
        while (one != other) {
            if (one > other) {
                one = dominator[one];
            } else {
                other = dominator[other];
            }
        }
        return one;
    }

    public List<PlanStep> steps() {
        return code(start, exit, 0).steps();
    }

    private boolean isJoin(FlowNode node) {
        return node.isExit() || entries.get(node) > 1;
    }

    /** The code along an edge. Running off its end leads to {@code follow}, which is null if it must not. */
    private Code code(FlowNode target, FlowNode follow, int depth) {
        List<PlanStep> steps = new ArrayList<>();
        return new Code(steps, isJoin(target) ? jump(target, follow, steps) : place(target, follow, depth, steps));
    }

    private Flow jump(FlowNode target, FlowNode follow, List<PlanStep> steps) {
        if (target == follow) {
            return Flow.COMPLETES;
        }
        if (isBrief(target)) {
            steps.add(((FlowNode.Do) target.action()).step());
            return Flow.JUMPS;
        }
        jumpedTo.add(target);
        steps.add(new PlanStep.Break(target.isExit() ? PlanStep.EXIT : rank.get(target)));
        return Flow.JUMPS;
    }

    private boolean isBrief(FlowNode node) {
        return node != null && node.action() instanceof FlowNode.Do simple
                && simple.step() instanceof PlanStep.Body body && briefBodies.contains(body.body());
    }

    /** Whether a join has code of its own. A brief one has none if each way to it has got a copy. */
    private boolean isNeeded(FlowNode join, Flow before) {
        return before == Flow.COMPLETES || !isBrief(join);
    }

    /** Adds a node and all that it dominates. It loops over what follows at the same depth. */
    private Flow place(FlowNode first, FlowNode follow, int depth, List<PlanStep> steps) {
        FlowNode node = first;
        while (true) {
            List<FlowNode> after = joins.getOrDefault(node, List.of());
            if (depth + after.size() > deepest) {
                throw new WorkBudget.Exceeded();
            }
            if (after.isEmpty()) {
                Tail tail = placeAlone(node, follow, depth, steps);
                if (tail.next() == null) {
                    return tail.flow();
                }
                node = tail.next();
                if (isJoin(node)) {
                    return jump(node, follow, steps);
                }
            } else {
                Code before = placeBefore(node, after, depth);
                steps.addAll(before.steps());
                node = after.get(after.size() - 1);
                if (!isNeeded(node, before.flow())) {
                    return Flow.JUMPS;
                }
            }
        }
    }

    /** The code of a node and of all but the last of the joins that it dominates. */
    private Code placeBefore(FlowNode node, List<FlowNode> after, int depth) {
        List<PlanStep> steps = new ArrayList<>();
        Tail tail = placeAlone(node, after.get(0), depth + after.size(), steps);
        Flow flow = tail.flow();
        if (tail.next() != null) {
            Code rest = code(tail.next(), after.get(0), depth + after.size());
            steps.addAll(rest.steps());
            flow = rest.flow();
        }
        for (int at = 0; at < after.size(); at++) {
            FlowNode join = after.get(at);
            if (jumpedTo.contains(join)) {
                steps = new ArrayList<>(List.of(new PlanStep.Block(rank.get(join), steps)));
            }
            if (at + 1 < after.size() && isNeeded(join, flow)) {
                flow = place(join, after.get(at + 1), depth + after.size() - at - 1, steps);
            }
        }
        return new Code(steps, flow);
    }

    /** The node that comes next at the same depth, or else null and how the code ends. */
    private record Tail(FlowNode next, Flow flow) {
        static Tail at(FlowNode next) {
            return new Tail(next, Flow.COMPLETES);
        }

        static Tail end(List<Code> branches) {
            boolean completes = branches.stream().anyMatch(code -> code.flow() == Flow.COMPLETES);
            return new Tail(null, completes ? Flow.COMPLETES : Flow.JUMPS);
        }
    }

    private Tail placeAlone(FlowNode node, FlowNode follow, int depth, List<PlanStep> steps) {
        if (node.action() instanceof FlowNode.Branch branch) {
            return placeBranch(branch.check(), node, follow, depth, steps);
        }
        if (node.action() instanceof FlowNode.Select select) {
            List<Code> branches = node.successors().stream().map(next -> code(next, follow, depth + 1)).toList();
            List<PlanStep.Case> cases = new ArrayList<>();
            select.ordinals().forEach(each -> cases.add(new PlanStep.Case(each, branches.get(cases.size()).steps())));
            steps.add(new PlanStep.Switch(select.place(), cases, branches.get(cases.size()).steps()));
            return Tail.end(branches);
        }
        if (node.action() instanceof FlowNode.Enter enter) {
            boolean isGuarded = node.successors().size() > 1;
            Code body = code(node.successor(0), isGuarded && node.successor(1) != follow ? null : follow, depth + 1);
            steps.add(new PlanStep.Enter(enter.arm(), enter.bindings(), body.steps()));
            return isGuarded ? Tail.at(node.successor(1)) : Tail.end(List.of(body));
        }
        steps.add(((FlowNode.Do) node.action()).step());
        return node.successors().isEmpty() ? Tail.end(List.of()) : Tail.at(node.successor(0));
    }

    private Tail placeBranch(PlanCondition check, FlowNode node, FlowNode follow, int depth, List<PlanStep> steps) {
        FlowNode then = node.successor(0);
        FlowNode otherwise = node.successor(1);
        boolean isDeep = depth >= PREFERRED_DEPTH;
        // A negated check comes last, where its operand is positive and can name what it has found.
        if (then == follow || otherwise != follow && check instanceof PlanCondition.Not && isJoin(then)
                && !isJoin(otherwise)
                || isDeep && isJoin(otherwise) && !isJoin(then)) {
            return placeIf(check.negate(), otherwise, then, follow, depth, steps);
        }
        return placeIf(check, then, otherwise, follow, depth, steps);
    }

    private Tail placeIf(PlanCondition check, FlowNode then, FlowNode otherwise, FlowNode follow, int depth,
            List<PlanStep> steps) {
        boolean mustJump = depth >= PREFERRED_DEPTH && otherwise != follow;
        Code first = code(then, mustJump ? null : follow, depth + 1);
        // An early exit spares a long chain of 'else', in which javac gives each variable a slot of its own.
        if (depth <= 1 && first.flow() == Flow.COMPLETES && otherwise != follow && isBrief(follow)) {
            first = new Code(first.steps(), jump(follow, null, first.steps()));
        }
        if (first.flow() == Flow.JUMPS || otherwise == follow) {
            steps.add(new PlanStep.If(check, first.steps(), List.of()));
            return Tail.at(otherwise);
        }
        steps.add(new PlanStep.If(check, first.steps(), code(otherwise, follow, depth + 1).steps()));
        return Tail.end(List.of(first));
    }
}
