package org.rangedsl.matching.plan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rangedsl.matching.model.MatchedValue;

/**
 * How to match: steps, or for a lone pattern perhaps one expression.
 *
 * @param inlined values that are never stored: each use calls the accessor, and no path has two uses
 * @param hoisted values that must be declared before the steps; the others can be declared where they are read
 */
public record Plan(List<PlanStep> steps, Optional<PlanCondition> expression, Set<MatchedValue> inlined,
        Set<MatchedValue> hoisted) {
}
