package org.rangedsl.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rangedsl.tests.Program;

/** Long flat code compiles, and what is too deep or too large is refused. */
class LimitsTest {
    private static final int LONG = 1000;

    private static Program printing(String statements) {
        return Program.of("A", "public class A { public static void main(String[] args) { String s = \"ab\"; "
                + "int n = args.length; " + statements + " } }");
    }

    private static String times(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    @Test
    void aThousandOperands() {
        assertEquals(List.of("98000"), printing("System.out.println(0" + " + s[^1]".repeat(LONG) + ");").run("A"));
    }

    @Test
    void aThousandChainedCalls() {
        assertEquals(List.of("b"), printing("System.out.println(s[1..]" + ".trim()".repeat(LONG) + "[^1]);").run("A"));
    }

    @Test
    void aThousandChainedSlices() {
        assertEquals(List.of("ab"), printing("System.out.println(s" + "[0..]".repeat(LONG) + ");").run("A"));
    }

    @Test
    void aThousandElseIfs() {
        String chain = times(LONG, i -> "if (s.trim()[^1] == " + (LONG - i) + ") n = " + i + "; else ");
        assertEquals(List.of("902"), printing(chain + "n = -1; System.out.println(n);").run("A"));
    }

    @Test
    void twoThousandCases() {
        String cases = times(2 * LONG, i -> "case " + i + " -> s[^" + (i % 2 + 1) + "]; ");
        assertEquals(List.of("b"),
                printing("System.out.println(switch (n) { " + cases + "default -> 'x'; });").run("A"));
    }

    @Test
    void nestingBelowTheLimit() {
        int depth = 190;
        assertEquals(List.of("b"),
                printing("System.out.println(" + "(".repeat(depth) + "s[^1]" + ")".repeat(depth) + ");").run("A"));
    }

    static Stream<String> excessive() {
        int deep = 100_000;
        return Stream.of("n = " + "(".repeat(201) + "1" + ")".repeat(201) + ";", "(".repeat(deep), "{".repeat(deep),
                "boolean b = " + "!".repeat(deep) + "true;", "boolean b = " + "!".repeat(300) + "true;",
                "if (n > 0) ".repeat(300) + "n++;", "Object o = " + "x -> ".repeat(deep) + "1;",
                "s = " + "$\"{".repeat(deep) + ";", "java.util.List<".repeat(300) + "A" + ">".repeat(300) + " list;",
                "n = 1" + " + 1".repeat(deep) + ";", "/*" + " ".repeat(8 << 20) + "*/");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("excessive")
    void isRefused(String statements) {
        assertEquals(List.of(DiagnosticCode.LIMIT_EXCEEDED),
                printing(statements).diagnostics().stream().map(Diagnostic::code).toList());
    }
}
