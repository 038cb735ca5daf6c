package org.rangedsl.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.Arm;
import org.rangedsl.matching.model.FloatOrder;
import org.rangedsl.matching.model.MatchedValue;
import org.rangedsl.matching.model.SequenceAccessors;
import org.rangedsl.matching.model.ValueDomain;
import org.rangedsl.matching.plan.ArmBodies;
import org.rangedsl.matching.plan.Plan;
import org.rangedsl.matching.plan.PlanCondition;
import org.rangedsl.matching.plan.PlanStep;

/** Runs a plan on one subject, logs what a user would see, and fails on anything that is done twice or too soon. */
final class PlanRun {
    private static final int COMPLETED = -1;
    private static final int JUMPED = -2;

    private final Plan plan;
    private final Object subject;
    private final List<Arm> arms;
    private final ArmBodies bodies;
    private final IntPredicate guards;
    private final List<String> log = new ArrayList<>();
    private final Map<MatchedValue, Object> stored = new HashMap<>();
    private final Map<Integer, Object> copies = new HashMap<>();
    private final Set<String> calls = new HashSet<>();
    private final List<String> typeTests = new ArrayList<>();
    private int mark;

    PlanRun(Plan plan, Object subject, List<Arm> arms, ArmBodies bodies, IntPredicate guards) {
        this.plan = plan;
        this.subject = subject;
        this.arms = arms;
        this.bodies = bodies;
        this.guards = guards;
    }

    List<String> run() {
        if (plan.expression().isPresent()) {
            log.add(holds(plan.expression().get()) ? "body 0" : "no match");
        } else {
            int outcome = run(plan.steps());
            assertTrue(outcome <= PlanStep.EXIT, "a break without a block");
        }
        return log;
    }

    boolean repeatedATypeTest() {
        return Set.copyOf(typeTests).size() < typeTests.size();
    }

    private int run(List<PlanStep> steps) {
        Set<MatchedValue> outer = new HashSet<>(stored.keySet());
        int outcome = COMPLETED;
        for (int at = 0; at < steps.size() && outcome == COMPLETED; at++) {
            outcome = run(steps.get(at));
        }
        stored.keySet().removeIf(value -> !outer.contains(value) && !plan.hoisted().contains(value));
        return outcome;
    }

    private int run(PlanStep step) {
        if (step instanceof PlanStep.Read read) {
            read(read.place());
        } else if (step instanceof PlanStep.ReadOnce read) {
            if (!stored.containsKey(read.place().value())) {
                read(read.place());
            }
        } else if (step instanceof PlanStep.Copy copy) {
            copies.put(copy.variable(), get(copy.place()));
        } else if (step instanceof PlanStep.Mark note) {
            mark = note.mark();
        } else if (step instanceof PlanStep.If branch) {
            return run(holds(branch.check()) ? branch.then() : branch.otherwise());
        } else if (step instanceof PlanStep.Switch select) {
            Object ordinal = get(select.place());
            return run(select.cases().stream().filter(each -> each.ordinals().contains(ordinal)).findFirst()
                    .map(PlanStep.Case::steps).orElse(select.otherwise()));
        } else if (step instanceof PlanStep.Block block) {
            int outcome = run(block.steps());
            return outcome == block.label() ? COMPLETED : outcome;
        } else if (step instanceof PlanStep.Break jump) {
            return jump.label();
        } else if (step instanceof PlanStep.Enter enter) {
            enter(enter.arm(), enter.bindings());
            return !arms.get(enter.arm()).isGuarded() || guards.test(enter.arm()) ? run(enter.steps()) : COMPLETED;
        } else if (step instanceof PlanStep.Body body) {
            return runBodies(body.body(), body.body());
        } else if (step instanceof PlanStep.Cascade cascade) {
            return runBodies(mark, cascade.last());
        } else {
            log.add("no match");
            return JUMPED;
        }
        return COMPLETED;
    }

    private int runBodies(int first, int last) {
        for (int body = first; body <= last; body++) {
            log.add("body " + body);
        }
        return bodies.endings().get(last) == ArmBodies.Ending.JUMPS ? JUMPED : COMPLETED;
    }

    private void enter(int arm, List<PlanStep.Binding> bindings) {
        Map<Integer, Object> variables = new TreeMap<>();
        bindings.forEach(binding -> variables.put(binding.variable(),
                binding.place().isPresent() ? get(binding.place().get()) : copies.get(binding.variable())));
        log.add("arm " + arm + " " + variables);
    }

    private boolean holds(PlanCondition check) {
        if (check instanceof PlanCondition.Instance instance) {
            typeTests.add(path(instance.place()) + instance.type());
            return ((World.JavaType) instance.type()).type().isInstance(get(instance.place()));
        } else if (check instanceof PlanCondition.Compare compare) {
            return holds(compare, (long) get(compare.place()));
        } else if (check instanceof PlanCondition.Marked marked) {
            return mark == marked.mark();
        } else if (check instanceof PlanCondition.After after) {
            read(after.read());
            return holds(after.check());
        } else if (check instanceof PlanCondition.Assign assign) {
            enter(0, assign.bindings());
            return true;
        } else if (check instanceof PlanCondition.Choice choice) {
            return holds(holds(choice.condition()) ? choice.then() : choice.otherwise());
        } else if (check instanceof PlanCondition.Not not) {
            return !holds(not.operand());
        }
        return check instanceof PlanCondition.All ? check.operands().stream().allMatch(this::holds)
                : check.operands().stream().anyMatch(this::holds);
    }

    private static boolean holds(PlanCondition.Compare compare, long ordinal) {
        ValueDomain.Kind kind = ((ValueDomain.Scalar) compare.place().value().domain()).kind();
        assertFalse(kind.hasUnnamed() && compare.ordinal() == ValueDomain.UNNAMED, "a test for what has no name");
        if (compare.relation() == PlanCondition.Relation.EQUAL) {
            return ordinal == compare.ordinal();
        }
        assertTrue(kind.isOrdered());
        return ordinal != FloatOrder.NAN && compare.ordinal() != FloatOrder.NAN
                && (compare.relation() == PlanCondition.Relation.AT_LEAST ? ordinal >= compare.ordinal()
                        : ordinal <= compare.ordinal());
    }

    private void read(AccessPath place) {
        stored.put(place.value(), call(place));
    }

    private Object get(AccessPath place) {
        if (place.isFree() || plan.inlined().contains(place.value())) {
            return call(place);
        }
        assertTrue(stored.containsKey(place.value()), () -> path(place) + " is not in scope");
        return stored.get(place.value());
    }

    private Object call(AccessPath place) {
        Object receiver = place.parent().isPresent() ? get(place.parent().get()) : subject;
        place.length().ifPresent(length -> assertEquals((long) ((List<?>) receiver).size(), get(length)));
        // Without guards, an element of a plain sequence may be read once from each end.
        boolean mayCoincide = arms.stream().noneMatch(Arm::isGuarded)
                && place.length().flatMap(AccessPath::lengthOf).filter(SequenceAccessors::isPlain).isPresent();
        String call = place.position().filter(at -> !mayCoincide).map(at -> path(place.parent().get()) + "."
                + Math.floorMod(at, ((List<?>) receiver).size())).orElse(path(place));
        assertTrue(place.isFree() || calls.add(call), () -> call + " is called twice");
        return ((World.Getter) place.accessor()).apply(receiver);
    }

    private static String path(AccessPath place) {
        return place.parent().map(PlanRun::path).orElse("") + "." + place.accessor().key();
    }
}
