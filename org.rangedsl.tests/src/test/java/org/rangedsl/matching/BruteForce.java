package org.rangedsl.matching;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rangedsl.matching.model.ResolvedPattern;

/** The meaning of a pattern, written as plainly as it can be. */
final class BruteForce {
    private BruteForce() {
    }

    static boolean matches(ResolvedPattern pattern, Object value) {
        return matches(pattern, value, new TreeMap<>());
    }

    static boolean matches(ResolvedPattern pattern, Object value, Map<Integer, Object> variables) {
        if (pattern instanceof ResolvedPattern.Instance instance) {
            return ((World.JavaType) instance.type()).type().isInstance(value);
        } else if (pattern instanceof ResolvedPattern.Within within) {
            return within.ordinals().list().stream()
                    .anyMatch(interval -> interval.low() <= (long) value && (long) value <= interval.high());
        } else if (pattern instanceof ResolvedPattern.Bind bind) {
            variables.put(bind.variable(), value);
            return true;
        } else if (pattern instanceof ResolvedPattern.Part part) {
            return matches(part.pattern(), ((World.Getter) part.accessor()).apply(value), variables);
        } else if (pattern instanceof ResolvedPattern.Elements elements) {
            return matchesList(elements, (List<?>) value, variables);
        } else if (pattern instanceof ResolvedPattern.And and) {
            return and.operands().stream().allMatch(operand -> matches(operand, value, variables));
        } else if (pattern instanceof ResolvedPattern.Or or) {
            return or.operands().stream().anyMatch(operand -> matches(operand, value, variables));
        }
        return !matches(((ResolvedPattern.Not) pattern).operand(), value, variables);
    }

    private static boolean matchesList(ResolvedPattern.Elements pattern, List<?> list, Map<Integer, Object> variables) {
        int start = pattern.prefix().size();
        int end = list.size() - pattern.suffix().size();
        if (end < start || pattern.slice().isEmpty() && end > start) {
            return false;
        }
        for (int at = 0; at < list.size(); at++) {
            ResolvedPattern element = at < start ? pattern.prefix().get(at)
                    : at < end ? ResolvedPattern.ANY : pattern.suffix().get(at - end);
            if (!matches(element, list.get(at), variables)) {
                return false;
            }
        }
        return matches(pattern.slice().orElse(ResolvedPattern.ANY), list.subList(start, end), variables);
    }
}
