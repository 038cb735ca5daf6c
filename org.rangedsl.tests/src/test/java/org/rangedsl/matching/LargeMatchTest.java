package org.rangedsl.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rangedsl.matching.model.Accessor;
import org.rangedsl.matching.model.Arm;
import org.rangedsl.matching.model.Intervals;
import org.rangedsl.matching.model.ResolvedPattern;
import org.rangedsl.matching.model.ValueDomain;
import org.rangedsl.matching.plan.ArmBodies;
import org.rangedsl.matching.plan.ArmBodies.Ending;
import org.rangedsl.matching.plan.Plan;
import org.rangedsl.matching.plan.PlanStep;

/** Long switches stay within a budget that is linear in their arms, and hard ones give up. */
class LargeMatchTest {
    private static final int ARMS = 2000;
    private static final int STEPS_PER_ARM = 500;
    private static final ValueDomain INT = new ValueDomain.Scalar(ValueDomain.Kind.INTEGER,
            Intervals.of(Integer.MIN_VALUE, Integer.MAX_VALUE));
    private static final Accessor NUMBER = World.call("subject", Object.class, INT);
    private static final Accessor PAIR = World.call("subject", Object.class,
            new ValueDomain.Reference(List.of(), Set.of(), ValueDomain.Nullness.NEVER_NULL));
    private static final ArmBodies BODIES = new ArmBodies(IntStream.range(0, ARMS).boxed().toList(),
            Collections.nCopies(ARMS, Ending.JUMPS), Ending.JUMPS);

    @Test
    void constantsBecomeOneSwitch() {
        List<Arm> arms = arms(arm -> Arm.of(is(arm)));
        Plan plan = linearPlan(NUMBER, arms);
        assertEquals(ARMS, assertInstanceOf(PlanStep.Switch.class, plan.steps().get(0)).cases().size());
        assertEquals(List.of("body 1234"), run(plan, arms, 1234L));
    }

    @Test
    void thresholdsAreBisected() {
        List<Arm> arms = arms(arm -> Arm.of(new ResolvedPattern.Within(Intervals.of(Long.MIN_VALUE, 10L * arm))));
        Plan plan = linearPlan(NUMBER, arms);
        assertTrue(plan.steps().size() < 30, plan.steps().size() + " steps in a row");
        for (long value = 0; value <= 10L * (ARMS - 1); value += 7) {
            assertEquals(List.of("body " + (value + 9) / 10), run(plan, arms, value));
        }
    }

    @Test
    void aTableOfPairsIsLinear() {
        List<Arm> arms = arms(arm ->
                Arm.of(ResolvedPattern.and(part("first", is(arm % 50)), part("second", is(arm / 50)))));
        assertEquals(List.of("body 357"), run(linearPlan(PAIR, arms), arms, new World.Pair(7L, 7L)));
    }

    @Test
    void guardsAndAlternatingColumnsAreStillAnalysed() {
        List<Arm> guarded = arms(arm -> new Arm(ResolvedPattern.ANY, Arm.Guard.PRESENT));
        assertTrue(new Match(NUMBER, List.of(), guarded).coverage().orElseThrow().isLive(ARMS - 1));
        List<Arm> alternating = arms(arm -> Arm.of(part(arm % 2 == 0 ? "first" : "second", is(arm))));
        Match match = new Match(PAIR, List.of(), alternating);
        assertTrue(match.coverage().orElseThrow().isLive(ARMS - 1));
        assertEquals(List.of("body 1501"), run(match.plan(BODIES), alternating, new World.Pair(1600L, 1501L)));
    }

    @Test
    void aSatisfiabilityProblemRunsOutOfBudgetAndStillMatches() {
        Random random = new Random(1);
        List<Arm> arms = IntStream.range(0, 170)
                .mapToObj(arm -> Arm.of(new ResolvedPattern.And(random.ints(0, 40).distinct()
                .limit(3).<ResolvedPattern>mapToObj(position ->
                        new ResolvedPattern.Part(new World.Flags(false).element(position),
                        is(random.nextInt(2)))).toList()))).toList();
        Match match = new Match(PAIR, List.of(), arms);
        assertTrue(match.coverage().isEmpty());
        Plan plan = match.plan(BODIES);
        for (int trial = 0; trial < 50; trial++) {
            List<Long> flags = random.longs(40, 0, 2).boxed().toList();
            int first = IntStream.range(0, arms.size())
                    .filter(arm -> BruteForce.matches(arms.get(arm).pattern(), flags)).findFirst().orElseThrow();
            assertEquals(List.of("body " + first), run(plan, arms, flags));
        }
    }

    private static List<Arm> arms(IntFunction<Arm> arm) {
        return IntStream.range(0, ARMS).mapToObj(arm).toList();
    }

    private static ResolvedPattern is(long constant) {
        return new ResolvedPattern.Within(Intervals.of(constant));
    }

    private static ResolvedPattern part(String key, ResolvedPattern pattern) {
        return new ResolvedPattern.Part(World.call(key, World.Pair.class, INT), pattern);
    }

    private static Plan linearPlan(Accessor subject, List<Arm> arms) {
        Match match = new Match(subject, List.of(), arms, (long) STEPS_PER_ARM * ARMS);
        assertTrue(match.coverage().isPresent());
        return match.plan(BODIES);
    }

    private static List<String> run(Plan plan, List<Arm> arms, Object subject) {
        return new PlanRun(plan, subject, arms, BODIES, arm -> true).run();
    }
}
