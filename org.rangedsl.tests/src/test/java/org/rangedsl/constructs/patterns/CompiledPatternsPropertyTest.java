package org.rangedsl.constructs.patterns;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.constructs.patterns.RandomSyntax.Sample;
import org.rangedsl.constructs.patterns.Specimens.Input;

/** Random switches through the whole compiler: verdicts, witnesses, fixes and results, against brute force. */
class CompiledPatternsPropertyTest {
    private static final int FIRST_SEED = Integer.getInteger("rdsl.seed", 0);
    private static final int SEEDS = Integer.getInteger("rdsl.seeds", 100);
    private static final String HEADER = "import org.rangedsl.constructs.patterns.Specimens; "
            + "import org.rangedsl.constructs.patterns.Specimens.*; public class Program {\n";
    private static final List<Problem> PROBLEMS = IntStream.range(FIRST_SEED, FIRST_SEED + SEEDS)
            .mapToObj(Problem::random).toList();

    /** An arm. The guard of the arm with number {@code n} is bit {@code n} of an argument. */
    private record Arm(int number, List<Sample> patterns, List<String> variables, String guard) {
        String pattern() {
            return patterns.stream().map(Sample::text).collect(Collectors.joining(", ", "(", ")"));
        }

        String result() {
            return "Specimens.show(" + number + variables.stream().map(", "::concat).collect(Collectors.joining())
                    + ")";
        }

        /** Without the {@code and}, some switches would be Java's own, which throw on null. */
        String label() {
            return "case " + pattern() + " and _" + guard;
        }

        String line() {
            return label() + " -> " + result() + ";\n";
        }

        boolean allows(int guards) {
            return guard.isEmpty() || (guards >> number & 1) == 1;
        }

        /** The result, or null if the pattern does not match. */
        String apply(List<?> subject) {
            List<Object> bound = new ArrayList<>(List.of(number));
            return IntStream.range(0, subject.size()).allMatch(at -> patterns.get(at).test(subject.get(at), bound))
                    ? Specimens.show(bound.toArray()) : null;
        }
    }

    private record Problem(int seed, List<Input> inputs, List<Arm> arms, List<List<?>> subjects,
            List<Arm> live) {
        static Problem random(int seed) {
            Random random = new Random(seed * 7919L);
            List<Input> inputs = random.ints(random.nextInt(1, 3), 0, Input.values().length)
                    .mapToObj(index -> Input.values()[index]).toList();
            List<Arm> arms = new ArrayList<>();
            for (int count = random.nextInt(1, 9); arms.size() < count;) {
                RandomSyntax syntax = new RandomSyntax(random);
                arms.add(new Arm(arms.size(), inputs.stream().map(syntax::of).toList(), syntax.variables(),
                        random.nextInt(4) == 0 ? " when (guards >> " + arms.size() + " & 1) == 1" : ""));
            }
            List<List<?>> subjects = new ArrayList<>();
            for (Object first : inputs.get(0).subjects()) {
                for (Object last : inputs.size() == 1 ? List.of(0) : inputs.get(1).subjects()) {
                    subjects.add(Arrays.asList(first, last).subList(0, inputs.size()));
                }
            }
            Problem problem = new Problem(seed, inputs, arms, subjects, new ArrayList<>());
            arms.stream().filter(arm -> problem.canMatch(arm, problem.left(arm.number()))).forEach(problem.live::add);
            return problem;
        }

        String subject() {
            return inputs.size() == 1 ? "(a)" : "(a, b)";
        }

        String header(String name) {
            return "public static Object " + name + seed + "(int guards, " + inputs.get(0).type() + " a"
                    + (inputs.size() == 1 ? "" : ", " + inputs.get(1).type() + " b") + ") { ";
        }

        String method(List<Arm> chosen, String last) {
            return header("match") + "return switch " + subject() + " {\n"
                    + chosen.stream().map(Arm::line).collect(Collectors.joining()) + last + "}; }\n";
        }

        /** The subjects that the unguarded ones among so many arms leave. */
        List<List<?>> left(int count) {
            return subjects.stream().filter(subject -> arms.subList(0, count).stream()
                    .noneMatch(arm -> arm.guard().isEmpty() && arm.apply(subject) != null)).toList();
        }

        List<List<?>> uncovered() {
            return left(arms.size()).stream().filter(subject -> subject.stream().noneMatch(Specimens::hasNull))
                    .toList();
        }

        boolean canMatch(Arm arm, List<List<?>> among) {
            return among.stream().anyMatch(subject -> arm.apply(subject) != null);
        }

        Object call(Class<?> program, String name, int guards, List<?> subject) throws IllegalAccessException {
            List<Object> arguments = new ArrayList<>(List.of(guards));
            arguments.addAll(subject);
            return Programs.call(program, name + seed, arguments.toArray());
        }
    }

    private static String program(Function<Problem, String> methods) {
        return PROBLEMS.stream().map(methods).collect(Collectors.joining("", HEADER, "}"));
    }

    private static List<Diagnostic> errors(String text) {
        return Programs.translate(text).diagnostics().stream().filter(Diagnostic::isError).toList();
    }

    @Test
    void deadArmsAndGapsAreReportedExactly() {
        String text = program(problem -> problem.method(problem.arms(), ""));
        List<String> lines = text.lines().toList();
        Map<Integer, String> expected = new TreeMap<>();
        int line = 2;
        for (Problem problem : PROBLEMS) {
            if (!problem.uncovered().isEmpty()) {
                expected.put(line, "switch-not-exhaustive");
            }
            List<Arm> live = problem.live();
            for (Arm arm : problem.arms()) {
                line++;
                if (!live.contains(arm)) {
                    expected.put(line, problem.canMatch(arm, problem.subjects()) ? "pattern-subsumed"
                            : "pattern-never-matches");
                }
            }
            line += 2;
        }
        Map<Integer, String> actual = new TreeMap<>();
        errors(text).forEach(error -> actual.merge(error.line(), error.code().id(), String::concat));
        for (int at = 1; at <= lines.size(); at++) {
            assertEquals(expected.get(at), actual.get(at), String.join("\n", lines.subList(Math.max(0, at - 9), at)));
        }
        assertEquals(3, expected.values().stream().distinct().count());
    }

    @Test
    void eachWitnessCanBePastedAndIsUncovered() throws ReflectiveOperationException {
        String text = program(problem -> problem.live().isEmpty() ? "" : problem.method(problem.live(), ""));
        List<Diagnostic> gaps = errors(text);
        List<Problem> open = PROBLEMS.stream().filter(each -> !each.live().isEmpty() && !each.uncovered().isEmpty())
                .toList();
        assertEquals(open.size(), gaps.size());
        StringBuilder witnesses = new StringBuilder(HEADER);
        for (int at = 0; at < open.size(); at++) {
            assertEquals(DiagnosticCode.SWITCH_NOT_EXHAUSTIVE, gaps.get(at).code());
            witnesses.append(open.get(at).header("witness")).append("return ").append(open.get(at).subject())
                    .append(" is ").append(gaps.get(at).message().split("`")[1]).append("; }\n");
        }
        Class<?> program = Programs.load(Programs.translate(witnesses + "}"));
        for (int at = 0; at < open.size(); at++) {
            Problem problem = open.get(at);
            List<List<?>> shown = new ArrayList<>();
            for (List<?> subject : problem.subjects()) {
                if (subject.stream().noneMatch(Specimens::hasNull)
                        && (Boolean) problem.call(program, "witness", 0, subject)) {
                    shown.add(subject);
                }
            }
            String context = problem.method(problem.live(), "") + gaps.get(at);
            assertFalse(shown.isEmpty(), context);
            assertTrue(problem.uncovered().containsAll(shown), context);
        }
        assertEquals(List.of(), errors(Programs.applyFixes(text, gaps)));
    }

    @Test
    void aSwitchChoosesTheFirstArmThatMatches() throws ReflectiveOperationException {
        Class<?> program = Programs.load(Programs.translate(
                program(problem -> problem.method(problem.live(), "default -> \"none\";\n"))));
        Random random = new Random(FIRST_SEED);
        for (Problem problem : PROBLEMS) {
            for (List<?> subject : problem.live().isEmpty() ? List.<List<?>>of() : problem.subjects()) {
                int guards = random.nextInt();
                String expected = problem.arms().stream()
                        .filter(arm -> arm.allows(guards))
                        .map(arm -> arm.apply(subject)).filter(result -> result != null).findFirst().orElse("none");
                assertEquals(expected, problem.call(program, "match", guards, subject),
                        () -> problem.method(problem.live(), "") + Specimens.show(subject.toArray()));
            }
        }
    }

    /** How a case of a statement ends. The third falls through if the guards are negative. */
    private static String ending(Problem problem, int position) {
        List<Arm> live = problem.live();
        boolean mayFall = position + 1 == live.size() || live.get(position + 1).variables().isEmpty();
        return List.of("break;", "return log + \"returned\";", "if (guards >= 0) break;", "")
                .get(new Random(problem.seed() * 104_729L + position * 7919L).nextInt(mayFall ? 4 : 2));
    }

    private static String statement(Problem problem) {
        List<Arm> live = problem.live();
        return problem.header("run") + "String log = \"\"; try { switch " + problem.subject() + " {\n"
                + IntStream.range(0, live.size()).mapToObj(at -> live.get(at).label() + ": log += "
                        + live.get(at).result() + "; " + ending(problem, at) + "\n").collect(Collectors.joining())
                + "} } catch (NoMatchException e) { log = \"thrown\"; } return log; }\n";
    }

    private static String expectedLog(Problem problem, int guards, List<?> subject) {
        List<Arm> live = problem.live();
        int first = IntStream.range(0, live.size()).filter(at -> live.get(at).allows(guards)
                && live.get(at).apply(subject) != null).findFirst().orElse(-1);
        if (first < 0) {
            return problem.uncovered().isEmpty() ? "thrown" : "";
        }
        StringBuilder log = new StringBuilder();
        for (int at = first; at < live.size(); at++) {
            log.append(at == first ? live.get(at).apply(subject) : Specimens.show(live.get(at).number()));
            String ending = ending(problem, at);
            if (!ending.isEmpty() && !(ending.startsWith("if") && guards < 0)) {
                return log + (ending.startsWith("return") ? "returned" : "");
            }
        }
        return log.toString();
    }

    @Test
    void aStatementBreaksReturnsAndFallsThrough() throws ReflectiveOperationException {
        Class<?> program = Programs.load(Programs.translate(
                program(problem -> problem.live().isEmpty() ? "" : statement(problem))));
        Random random = new Random(FIRST_SEED);
        for (Problem problem : PROBLEMS) {
            for (int trial = 0; trial < 12 && !problem.live().isEmpty(); trial++) {
                List<?> subject = problem.subjects().get(random.nextInt(problem.subjects().size()));
                int guards = random.nextInt();
                assertEquals(expectedLog(problem, guards, subject), problem.call(program, "run", guards, subject),
                        () -> statement(problem) + Specimens.show(subject.toArray()));
            }
        }
    }

    @Test
    void isAgreesWithItsPattern() throws ReflectiveOperationException {
        Class<?> program = Programs.load(Programs.translate(program(problem -> problem.live().stream()
                .map(arm -> problem.header("is" + arm.number() + "of") + "return " + problem.subject() + " is "
                        + arm.pattern() + " ? " + arm.result() + " : null; }\n").collect(Collectors.joining()))));
        for (Problem problem : PROBLEMS) {
            for (Arm arm : problem.live()) {
                for (List<?> subject : problem.subjects()) {
                    assertEquals(arm.apply(subject), problem.call(program, "is" + arm.number() + "of", 0, subject),
                            () -> arm.pattern() + " on " + Specimens.show(subject.toArray()));
                }
            }
        }
    }
}
