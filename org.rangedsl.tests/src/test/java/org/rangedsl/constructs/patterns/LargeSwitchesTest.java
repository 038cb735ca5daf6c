package org.rangedsl.constructs.patterns;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rangedsl.compiler.Translation;

/** Switches with thousands of arms fit a method, and those that are too hard to analyse still run. */
class LargeSwitchesTest {
    private static final int ARMS = 2000;
    private static final int FLAGS = 40;

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }

    @Test
    void twoThousandArmsCompileAndRun() throws ReflectiveOperationException {
        Translation translation = Programs.translate("public class Program { record Point(int x, int y) { }"
                + "public static int text(Object o) { return switch (o) {"
                + lines(ARMS, arm -> "case \"s" + arm + "\" -> " + arm + ";") + "default -> -1; }; }"
                + "public static int point(int x, int y) { return switch (new Point(x, y)) {"
                + lines(ARMS, arm -> "case (" + arm % 50 + ", " + arm / 50 + ") -> " + arm + ";")
                        + "default -> -1; }; }"
                + "public static int falls(long n) { int count = 0; switch (n) {"
                + lines(ARMS / 2, arm -> "case " + arm + ": count++;") + "} return count; } }");
        assertEquals(List.of(), translation.diagnostics());
        Class<?> program = Programs.load(translation);
        assertEquals(1999, Programs.call(program, "text", "s1999"));
        assertEquals(-1, Programs.call(program, "text", 1));
        assertEquals(1957, Programs.call(program, "point", 7, 39));
        assertEquals(10, Programs.call(program, "falls", 990L));
    }

    @Test
    void pastTheBudgetArmsAreTriedInTurnAndAccessorsStillRunOnce() throws ReflectiveOperationException {
        Random random = new Random(1);
        List<int[]> arms = IntStream.range(0, 170)
                .mapToObj(arm -> random.ints(0, FLAGS).distinct().limit(3).map(flag -> 2 * flag + random.nextInt(2))
                        .toArray()).toList();
        Translation translation = Programs.translate("public class Program { static final class Flags {"
                + "long bits, read; boolean at(int n) { if ((read >> n & 1) == 1) throw new IllegalStateException();"
                + "read |= 1L << n; return (bits >> n & 1) == 1; }"
                + lines(FLAGS, flag -> "boolean f" + flag + "() { return at(" + flag + "); }")
                + "} public static int first(long bits) { var flags = new Flags(); flags.bits = bits;"
                + "return switch (flags) {" + lines(arms.size(), arm -> IntStream.of(arms.get(arm))
                        .mapToObj(test -> "f" + test / 2 + ": " + (test % 2 == 1))
                        .collect(Collectors.joining(", ", "case { ", " } -> " + arm + ";"))) + "}; } }");
        assertEquals(List.of("WARNING limit-exceeded"),
                translation.diagnostics().stream().map(each -> each.severity() + " " + each.code().id()).toList());
        Class<?> program = Programs.load(translation);
        for (long bits : random.longs(200).toArray()) {
            int expected = IntStream.range(0, arms.size()).filter(arm -> IntStream.of(arms.get(arm))
                    .allMatch(test -> (bits >> test / 2 & 1) == test % 2)).findFirst().orElseThrow();
            assertEquals(expected, Programs.call(program, "first", bits));
        }
    }
}
