package org.rangedsl.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.tests.Program;

/** However a statement is rewritten, the variable of an {@code instanceof} keeps the scope that Java gives it. */
class ScopesAgreeWithJavaTest {
    private static final int METHODS = 150;
    private static final int SHOWN = 3;
    private static final String CLASS = """
            import java.util.function.*;
            public class Main {
                record P(int x) { }
                static String text = "field";
                static int turns;
                static boolean yes() { return true; }
                static String otherText() { return text; }
                static String later(Supplier<String> value) { return value.get(); }
                static boolean tired() { return ++turns %% 3 == 0; }
                static Object[] pair(Object o) { return new Object[] {0, o}; }
                static boolean note(String seen) { System.out.print(seen + ";"); return true; }
                static void all(BiFunction<Object, Integer, String> method) {
                    turns = 0;
                    for (Object o : new Object[] {"local", new P(1), null}) {
                        for (int n = 0; n < 3; n++) { note(method.apply(o, n)); }
                    }
                    System.out.println();
                }
            %s
            %s
                public static void main(String[] args) { %s }
            }""";
    private static final Grammar.Rule HELPERS = new Grammar.Rule("""
            static int sum(params ReadOnlySpan<int> all) { return all[0] + all[1]; }
            static boolean halve(int n, out int half) { half = n / 2; return n % 2 == 0; }""",
            "static int sum(int one, int other) { return one + other; }");

    static LongStream seeds() {
        return LongStream.range(Fuzzing.SEED, Fuzzing.SEED + 2L * Fuzzing.SCALE);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void eachNameMeansWhatItMeansInJava(long seed) throws IOException {
        ProgramGenerator generator = new ProgramGenerator(
                new Grammar(Files.readAllLines(Fuzzing.resource("fuzz/scopes.rules"))), new Random(seed));
        List<Grammar.Rule> bodies = Stream.generate(() -> generator.generate("body", 5)).limit(METHODS).toList();

        List<String> expected = run("Main.java", bodies, Grammar.Rule::java);
        List<String> actual = run("Main.rdsl", bodies, Grammar.Rule::rdsl);

        assertEquals("", IntStream.range(0, METHODS).filter(at -> !expected.get(at).equals(actual.get(at)))
                .mapToObj(at -> bodies.get(at).rdsl()).limit(SHOWN).collect(Collectors.joining("\n")));
    }

    private static List<String> run(String file, List<Grammar.Rule> bodies, Function<Grammar.Rule, String> language) {
        String methods = IntStream.range(0, METHODS).mapToObj(at -> "static String m" + at + "(Object o, int n) {\n"
                + language.apply(bodies.get(at)) + "\n}").collect(Collectors.joining("\n"));
        String calls = IntStream.range(0, METHODS).mapToObj(at -> "all(Main::m" + at + ");")
                .collect(Collectors.joining());
        Program program = Program.of(List.of(Program.source(file,
                CLASS.formatted(language.apply(HELPERS), methods, calls))));
        assertEquals(List.of(), program.diagnostics().stream().filter(Diagnostic::isError)
                .map(error -> error + "\n" + error.file().lines().text(error.line())).limit(SHOWN).toList());
        return program.run("Main");
    }
}
