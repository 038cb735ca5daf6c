package org.rangedsl.matching.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.ValueDomain;

/** Drops the tests for null that decide nothing. Bug finders flag them, and no test can cover both of their ways. */
public final class NullTests {

    private NullTests() {
    }

    /**
     * Takes the places that are known to hold an object.
     *
     * @param needed an end that must stay within reach, as every body must
     */
    public static void drop(FlowNode root, Predicate<AccessPath> isNeverNull, Optional<FlowNode> needed) {
        for (FlowNode node : root.inOrder()) {
            if (node.action() instanceof FlowNode.Branch branch && branch.check() instanceof PlanCondition.Instance test
                    && test.place().value().domain() instanceof ValueDomain.Reference domain
                    && domain.bounds().stream().anyMatch(bound -> bound.isSubtypeOf(test.type()))) {
                List<FlowNode> ways = List.copyOf(node.successors());
                if (sendsNullTo(ways.get(1), ways.get(0), test.place())) {
                    node.forwardTo(ways.get(0));
                } else if (isNeverNull.test(test.place())) {
                    long ends = endsOf(root, needed);
                    node.forwardTo(ways.get(0));
                    if (endsOf(root, needed) < ends) {
                        node.become(branch, ways);
                    }
                } else if (test.place().parent().isEmpty() && ways.get(1).action() instanceof FlowNode.Do simple
                        && simple.step() instanceof PlanStep.NoMatch
                        && FlowNode.entries(root.inOrder()).get(ways.get(1)) == 1) {
                    ways.get(1).become(new FlowNode.Do(new PlanStep.NoMatch(true)), List.of());
                }
            }
        }
    }

    private static long endsOf(FlowNode root, Optional<FlowNode> needed) {
        return root.inOrder().stream().filter(node -> node.isExit() || needed.equals(Optional.of(node))
                || node.action() instanceof FlowNode.Enter
                || node.action() instanceof FlowNode.Do simple && simple.step() instanceof PlanStep.Body).count();
    }

    /** An enum is compared with {@code ==}, which is false for null. */
    private static boolean sendsNullTo(FlowNode target, FlowNode start, AccessPath place) {
        FlowNode node = start;
        while (node != target && node.action() instanceof FlowNode.Branch branch
                && isEnumComparison(branch.check(), place)) {
            node = node.successor(1);
        }
        return node == target && start != target;
    }

    private static boolean isEnumComparison(PlanCondition check, AccessPath place) {
        if (check instanceof PlanCondition.Any any) {
            return any.operands().stream().allMatch(operand -> isEnumComparison(operand, place));
        }
        return check instanceof PlanCondition.Compare compare && compare.place().isFree()
                && compare.place().parent().equals(Optional.of(place))
                && compare.place().value().domain() instanceof ValueDomain.Scalar scalar
                && scalar.kind() == ValueDomain.Kind.ENUM;
    }
}
