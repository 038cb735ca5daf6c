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
import org.rangedsl.matching.model.Arm;
import org.rangedsl.matching.model.Domain;
import org.rangedsl.matching.model.FloatOrder;
import org.rangedsl.matching.model.Place;
import org.rangedsl.matching.model.Value;
import org.rangedsl.matching.plan.Bodies;
import org.rangedsl.matching.plan.Check;
import org.rangedsl.matching.plan.Plan;
import org.rangedsl.matching.plan.Step;

/** Runs a plan on one subject, logs what a user would see, and fails on anything that is done twice or too soon. */
final class PlanRun {
    private static final int COMPLETED = -1;
    private static final int JUMPED = -2;

    private final Plan plan;
    private final Object subject;
    private final List<Arm> arms;
    private final Bodies bodies;
    private final IntPredicate guards;
    private final List<String> log = new ArrayList<>();
    private final Map<Value, Object> stored = new HashMap<>();
    private final Map<Integer, Object> copies = new HashMap<>();
    private final Set<String> calls = new HashSet<>();
    private final List<String> typeTests = new ArrayList<>();
    private int mark;

    PlanRun(Plan plan, Object subject, List<Arm> arms, Bodies bodies, IntPredicate guards) {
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
            assertTrue(outcome <= Step.EXIT, "a break without a block");
        }
        return log;
    }

    boolean repeatedATypeTest() {
        return Set.copyOf(typeTests).size() < typeTests.size();
    }

    private int run(List<Step> steps) {
        Set<Value> outer = new HashSet<>(stored.keySet());
        int outcome = COMPLETED;
        for (int at = 0; at < steps.size() && outcome == COMPLETED; at++) {
            outcome = run(steps.get(at));
        }
        stored.keySet().removeIf(value -> !outer.contains(value) && !plan.hoisted().contains(value));
        return outcome;
    }

    private int run(Step step) {
        if (step instanceof Step.Read read) {
            read(read.place());
        } else if (step instanceof Step.ReadOnce read) {
            if (!stored.containsKey(read.place().value())) {
                read(read.place());
            }
        } else if (step instanceof Step.Copy copy) {
            copies.put(copy.variable(), get(copy.place()));
        } else if (step instanceof Step.Mark note) {
            mark = note.mark();
        } else if (step instanceof Step.If branch) {
            return run(holds(branch.check()) ? branch.then() : branch.otherwise());
        } else if (step instanceof Step.Switch select) {
            Object ordinal = get(select.place());
            return run(select.cases().stream().filter(each -> each.ordinals().contains(ordinal)).findFirst()
                    .map(Step.Case::steps).orElse(select.otherwise()));
        } else if (step instanceof Step.Block block) {
            int outcome = run(block.steps());
            return outcome == block.label() ? COMPLETED : outcome;
        } else if (step instanceof Step.Break jump) {
            return jump.label();
        } else if (step instanceof Step.Enter enter) {
            enter(enter.arm(), enter.bindings());
            return !arms.get(enter.arm()).isGuarded() || guards.test(enter.arm()) ? run(enter.steps()) : COMPLETED;
        } else if (step instanceof Step.Body body) {
            return runBodies(body.body(), body.body());
        } else if (step instanceof Step.Cascade cascade) {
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
        return bodies.endings().get(last) == Bodies.Ending.JUMPS ? JUMPED : COMPLETED;
    }

    private void enter(int arm, List<Step.Binding> bindings) {
        Map<Integer, Object> variables = new TreeMap<>();
        bindings.forEach(binding -> variables.put(binding.variable(),
                binding.place().isPresent() ? get(binding.place().get()) : copies.get(binding.variable())));
        log.add("arm " + arm + " " + variables);
    }

    private boolean holds(Check check) {
        if (check instanceof Check.Instance instance) {
            typeTests.add(path(instance.place()) + instance.type());
            return ((World.JavaType) instance.type()).type().isInstance(get(instance.place()));
        } else if (check instanceof Check.Compare compare) {
            return holds(compare, (long) get(compare.place()));
        } else if (check instanceof Check.Marked marked) {
            return mark == marked.mark();
        } else if (check instanceof Check.After after) {
            read(after.read());
            return holds(after.check());
        } else if (check instanceof Check.Assign assign) {
            enter(0, assign.bindings());
            return true;
        } else if (check instanceof Check.Choice choice) {
            return holds(holds(choice.condition()) ? choice.then() : choice.otherwise());
        } else if (check instanceof Check.Not not) {
            return !holds(not.operand());
        }
        return check instanceof Check.All ? check.operands().stream().allMatch(this::holds)
                : check.operands().stream().anyMatch(this::holds);
    }

    private static boolean holds(Check.Compare compare, long ordinal) {
        Domain.Kind kind = ((Domain.Scalar) compare.place().value().domain()).kind();
        assertFalse(kind.hasUnnamed() && compare.ordinal() == Domain.UNNAMED, "a test for what has no name");
        if (compare.relation() == Check.Relation.EQUAL) {
            return ordinal == compare.ordinal();
        }
        assertTrue(kind.isOrdered());
        return ordinal != FloatOrder.NAN && compare.ordinal() != FloatOrder.NAN
                && (compare.relation() == Check.Relation.AT_LEAST ? ordinal >= compare.ordinal()
                        : ordinal <= compare.ordinal());
    }

    private void read(Place place) {
        stored.put(place.value(), call(place));
    }

    private Object get(Place place) {
        if (place.isFree() || plan.inlined().contains(place.value())) {
            return call(place);
        }
        assertTrue(stored.containsKey(place.value()), () -> path(place) + " is not in scope");
        return stored.get(place.value());
    }

    private Object call(Place place) {
        Object receiver = place.parent().isPresent() ? get(place.parent().get()) : subject;
        place.length().ifPresent(length -> assertEquals((long) ((List<?>) receiver).size(), get(length)));
        String call = place.position().map(at -> path(place.parent().get()) + "."
                + Math.floorMod(at, ((List<?>) receiver).size())).orElse(path(place));
        assertTrue(place.isFree() || calls.add(call), () -> call + " is called twice");
        return ((World.Getter) place.accessor()).apply(receiver);
    }

    private static String path(Place place) {
        return place.parent().map(PlanRun::path).orElse("") + "." + place.accessor().key();
    }
}
