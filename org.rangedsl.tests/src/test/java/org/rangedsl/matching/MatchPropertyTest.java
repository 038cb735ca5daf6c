package org.rangedsl.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rangedsl.matching.World.Input;
import org.rangedsl.matching.coverage.Coverage;
import org.rangedsl.matching.model.Accessor;
import org.rangedsl.matching.model.Arm;
import org.rangedsl.matching.model.ResolvedPattern;
import org.rangedsl.matching.model.ValueDomain;
import org.rangedsl.matching.plan.ArmBodies;
import org.rangedsl.matching.plan.ArmBodies.Ending;
import org.rangedsl.matching.plan.Plan;

/** Checks verdicts, witnesses and plans for random patterns against brute force over all values. */
class MatchPropertyTest {
    private static final int SEEDS = Integer.getInteger("rdsl.seeds", 1500);
    private static final ArmBodies YES_OR_NO = new ArmBodies(List.of(0), List.of(Ending.JUMPS), Ending.JUMPS);

    /** Random arms over one input, or over a pair of inputs. */
    private record Problem(Accessor subject, List<Accessor> elements, List<Arm> arms, List<Object> values) {
        static Problem random(Random random, int mostArms) {
            RandomPatterns patterns = new RandomPatterns(random);
            List<Input> inputs = random.ints(random.nextInt(1, 3), 0, Input.values().length)
                    .mapToObj(index -> Input.values()[index]).toList();
            List<Accessor> elements = inputs.size() == 1 ? List.of()
                    : List.of(element("first", inputs.get(0)), element("second", inputs.get(1)));
            List<Arm> arms = new ArrayList<>();
            for (int count = random.nextInt(mostArms) + 1; count > 0; count--) {
                ResolvedPattern pattern = patterns.of(inputs.get(0));
                if (!elements.isEmpty()) {
                    pattern = ResolvedPattern.and(new ResolvedPattern.Part(elements.get(0), pattern),
                            new ResolvedPattern.Part(elements.get(1), patterns.of(inputs.get(1))));
                }
                arms.add(new Arm(pattern, mostArms > 1 && random.nextInt(4) == 0 ? Arm.Guard.PRESENT : Arm.Guard.NONE));
            }
            if (elements.isEmpty()) {
                return new Problem(World.call("subject", Object.class, inputs.get(0).domain()), elements, arms,
                        inputs.get(0).subjects());
            }
            List<Object> pairs = new ArrayList<>();
            inputs.get(0).subjects().forEach(first -> inputs.get(1).subjects()
                    .forEach(second -> pairs.add(new World.Pair(first, second))));
            ValueDomain pair = new ValueDomain.Reference(List.of(), Set.of(), ValueDomain.Nullness.NEVER_NULL);
            return new Problem(new World.Getter("subject", Object.class, pair, Accessor.Cost.FREE), elements, arms,
                    pairs);
        }

        private static Accessor element(String key, Input input) {
            return new World.Getter(key, World.Pair.class, input.domain(), Accessor.Cost.STEP);
        }

        Match match() {
            return new Match(subject, elements, arms);
        }

        List<Object> sample(Random random) {
            return random.ints(40, 0, values.size()).mapToObj(values::get).toList();
        }
    }

    @Test
    void deadArmsAndWitnessesAreThoseOfBruteForce() {
        int exhaustive = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = Problem.random(new Random(seed), 8);
            Match match = problem.match();
            Coverage coverage = match.coverage().orElseThrow();
            List<Object> left = new ArrayList<>(problem.values());
            for (int index = 0; index < problem.arms().size(); index++) {
                Arm arm = problem.arms().get(index);
                assertEquals(left.stream().anyMatch(value -> BruteForce.matches(arm.pattern(), value)),
                        coverage.isLive(index), "seed " + seed + ", arm " + index);
                left.removeIf(value -> !arm.isGuarded() && BruteForce.matches(arm.pattern(), value));
            }
            left.removeIf(World::hasNull);
            assertEquals(left.isEmpty(), coverage.isExhaustive(), "seed " + seed);
            exhaustive += left.isEmpty() ? 1 : 0;
            for (ResolvedPattern witness : match.missing(6)) {
                assertTrue(left.removeIf(value -> BruteForce.matches(witness, value)), "seed " + seed);
            }
            assertEquals(List.of(), left, "seed " + seed);
        }
        assertTrue(exhaustive > SEEDS / 10 && exhaustive < SEEDS * 9 / 10, "both verdicts must be common");
    }

    @Test
    void aWitnessMatchesNoCoveredValue() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = Problem.random(new Random(seed), 3);
            ResolvedPattern witness = problem.match().coverage().orElseThrow().witness()
                    .orElse(new ResolvedPattern.Or(List.of()));
            for (Object value : problem.values()) {
                // Texts are exempt: a witness does not list many exceptions.
                if (!World.hasNull(value) && BruteForce.matches(witness, value) && !hasText(problem)) {
                    assertFalse(problem.arms().stream().anyMatch(
                            arm -> !arm.isGuarded() && BruteForce.matches(arm.pattern(), value)), "seed " + seed);
                }
            }
        }
    }

    private static boolean hasText(Problem problem) {
        return problem.subject().domain() == Input.TEXT.domain()
                || problem.elements().stream().anyMatch(element -> element.domain() == Input.TEXT.domain());
    }

    @Test
    void plansDoWhatTryingEachArmWould() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Problem problem = Problem.random(random, seed % 10 == 0 ? 24 : 6);
            ArmBodies bodies = bodies(random, problem.arms().size());
            Match withoutBudget = new Match(problem.subject(), problem.elements(), problem.arms(), 0);
            assertTrue(withoutBudget.coverage().isEmpty());
            for (Plan plan : List.of(problem.match().plan(bodies), withoutBudget.plan(bodies))) {
                for (Object value : problem.sample(random)) {
                    int outcomes = random.nextInt();
                    IntPredicate guards = arm -> (outcomes >> arm & 1) == 1;
                    assertEquals(expected(problem.arms(), bodies, value, guards),
                            visible(new PlanRun(plan, value, problem.arms(), bodies, guards).run(), problem.arms()),
                            "seed " + seed + " on " + value);
                }
            }
        }
    }

    @Test
    void aLonePatternIsMostlyOneExpressionAndRepeatsNoTest() {
        int expressions = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Problem problem = Problem.random(random, 1);
            if (!problem.match().coverage().orElseThrow().isLive(0)) {
                continue;
            }
            Plan plan = problem.match().planTest();
            expressions += plan.expression().isPresent() ? 1 : 0;
            for (Object value : problem.sample(random)) {
                PlanRun run = new PlanRun(plan, value, problem.arms(), YES_OR_NO, arm -> true);
                assertEquals(expected(problem.arms(), YES_OR_NO, value, arm -> true),
                        visible(run.run(), problem.arms()), "seed " + seed + " on " + value);
                assertFalse(run.repeatedATypeTest(), "seed " + seed);
            }
        }
        assertTrue(expressions > SEEDS * 3 / 4, expressions + " expressions");
    }

    private static ArmBodies bodies(Random random, int arms) {
        int fallingPercent = random.nextBoolean() ? 15 : 90;
        List<Ending> endings = new ArrayList<>();
        for (int body = 0; body < arms; body++) {
            boolean falls = body + 1 < arms && random.nextInt(100) < fallingPercent;
            endings.add(falls ? Ending.FALLS_THROUGH : random.nextBoolean() ? Ending.JUMPS : Ending.LEAVES);
        }
        return new ArmBodies(IntStream.range(0, arms).boxed().toList(), endings,
                random.nextBoolean() ? Ending.JUMPS : Ending.LEAVES);
    }

    private static List<String> expected(List<Arm> arms, ArmBodies bodies, Object value, IntPredicate guards) {
        List<String> log = new ArrayList<>();
        for (int arm = 0; arm < arms.size(); arm++) {
            Map<Integer, Object> variables = new TreeMap<>();
            if (BruteForce.matches(arms.get(arm).pattern(), value, variables)) {
                log.add("arm " + arm + " " + variables);
                if (!arms.get(arm).isGuarded() || guards.test(arm)) {
                    int body = arm;
                    do {
                        log.add("body " + body);
                    } while (bodies.endings().get(body++) == Ending.FALLS_THROUGH);
                    return visible(log, arms);
                }
            }
        }
        if (bodies.noMatch() == Ending.JUMPS) {
            log.add("no match");
        }
        return visible(log, arms);
    }

    /** Entering an arm without a guard or variables shows in nothing. */
    private static List<String> visible(List<String> log, List<Arm> arms) {
        return log.stream().filter(line -> !line.endsWith(" {}")
                || arms.get(Integer.parseInt(line.split(" ")[1])).isGuarded()).toList();
    }
}
