package org.rangedsl.matching.plan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rangedsl.matching.model.MatchedValue;

/**
 * How to match: steps, or for a lone pattern perhaps one expression.
 *
 * @param inlined values that are never stored: each use calls the accessor, and no path has two uses
 * @param hoisted values that must be declared before the steps; the others can be declared where they are read
 */
public record Plan(List<PlanStep> steps, Optional<PlanCondition> expression, Set<MatchedValue> inlined,
        Set<MatchedValue> hoisted) {
    /** The arms that some path leads to. */
    public Set<Integer> enteredArms() {
        return steps.stream().flatMap(Plan::entered).collect(Collectors.toSet());
    }

    private static Stream<Integer> entered(PlanStep step) {
        Stream<List<PlanStep>> inner = Stream.empty();
        if (step instanceof PlanStep.Enter enter) {
            return Stream.concat(Stream.of(enter.arm()), enter.steps().stream().flatMap(Plan::entered));
        } else if (step instanceof PlanStep.If branch) {
            inner = Stream.of(branch.then(), branch.otherwise());
        } else if (step instanceof PlanStep.Switch select) {
            inner = Stream.concat(select.cases().stream().map(PlanStep.Case::steps), Stream.of(select.otherwise()));
        } else if (step instanceof PlanStep.Block block) {
            inner = Stream.of(block.steps());
        }
        return inner.flatMap(List::stream).flatMap(Plan::entered);
    }
}
