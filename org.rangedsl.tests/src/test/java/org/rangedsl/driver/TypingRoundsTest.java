package org.rangedsl.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.javac.JavacSession;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.tests.Program;

/** How often javac reads a file does not depend on how long its chains of inferences are. */
class TypingRoundsTest {
    private static final String HELPERS = """
            record Rope(int length) { Rope slice(int from, int count) { return this; } Rope same() { return this; } }
            record Link(Link next, String name) { }
            @SuppressWarnings("serial")
            static class Names extends java.util.ArrayList<String> { Names get(Range range) { return this; } }
            static <T> T id(T value) { return value; }
            static int sum(params ReadOnlySpan<int> values) { return 0; }
            static boolean rest(String text, out String rest) { rest = text; return true; }
            """;

    private static int rounds(String type, String link, int length) {
        String lines = IntStream.range(0, length).mapToObj(line -> link.replace("OLD", "s" + line)
                .replace("NEW", "s" + (line + 1)) + "\n").collect(Collectors.joining());
        SourceFile file = Program.source("A.rdsl", "class A {" + HELPERS + "void f(" + type + " s0) {" + lines + "} }");
        assertEquals(List.of(), Program.of(List.of(file)).diagnostics());
        CompileRequest request = CompileRequest.of(List.of(file), List.of(Program.RUNTIME));
        List<SyntaxTree> trees = List.of(SourceParser.parse(file));
        List<Integer> rounds = new ArrayList<>();
        try (JavacSession javac = new JavacSession(request)) {
            SourceSketches sources = new SourceSketches(request, javac, trees, Settings.of(Settings.Goal.TYPES));
            new TypingRounds(sources, javac, request, TypingRounds.Extent.NEW_CODE)
                    .run(trees, typed -> rounds.add(typed.rounds()), new DiagnosticsByFile());
        }
        return rounds.get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            String                 | var NEW = OLD[1..].trim();
            int[]                  | var NEW = OLD[..^1].clone();
            java.util.List<String> | var NEW = OLD[1..].stream().map(word -> word[..^1]).toList();
            ReadOnlySpan<char>     | var NEW = OLD[1..].trim();
            Rope                   | var NEW = OLD[1..].same();
            int                    | var NEW = sum(OLD + 1, 2);
            String                 | rest(OLD.trim(), out var NEW);
            Link                   | var (NEW, _) = OLD.next();
            Link                   | if (OLD is not { next: var NEW }) return;
            Link                   | var NEW = OLD?.next() ?? OLD;
            Rope                   | var NEW = id(OLD[1..]);
            Rope                   | var NEW = id(java.util.Objects.requireNonNull(OLD[1..], "rest"));
            Rope                   | var NEW = java.util.List.of(OLD[1..], OLD).get(0);
            Rope                   | var NEW = java.util.Optional.of(OLD[1..]).filter(r -> r.length() > 0).get();
            Rope                   | var NEW = java.util.Objects.requireNonNullElseGet(OLD[1..], () -> s0);
            """)
    void aLongChainTakesNoMoreRoundsThanAShortOne(String type, String link) {
        assertEquals(rounds(type, link, 3), rounds(type, link, 30));
    }

    @Test
    void slicesOfStringsAndListsTakeOneRound() {
        assertEquals(1, rounds("String", "var NEW = java.util.List.of(OLD[1..]).get(0);", 3));
    }

    @Test
    void aClassOfItsOwnOverridesTheGuessForAList() {
        Program program = Program.of("A", "public class A {" + HELPERS + """
                static String of(Names names) { return "names"; }
                static String of(java.util.List<String> names) { return "list"; }
                public static void main(String[] args) { var rest = new Names(); System.out.println(of(rest[1..])); } }
                """);
        assertEquals(List.of("names"), program.run("A"));
    }

    @Test
    void aWrongGuessAtAGenericCallChangesNothing() {
        Program program = Program.of("A", "public class A {" + HELPERS + """
                static <T> T either(T first, java.util.function.Supplier<T> second) { return second.get(); }
                static String of(Rope rope) { return "rope"; }
                static String of(Object other) { return "object"; }
                public static void main(String[] args) {
                    var rest = new Rope(3)[1..];
                    var chosen = either(rest[1..], () -> "text");
                    System.out.println($"{of(chosen)} {chosen is String}"); } }
                """);
        assertEquals(List.of("object true"), program.run("A"));
    }

    @ParameterizedTest
    @EnumSource(names = {"CHECK", "COMPILATION"})
    void aPlainMethodKeepsJavasErrors(Settings.Goal goal) {
        SourceFile file = Program.source("A.rdsl", """
                class A {
                    char first(ReadOnlySpan<char> text) { return text is [var c, ..] ? c : text[0]; }
                    int lacksReturn(int n) { if (n > 0) { return n; } }
                    void throwsUnreported() { Thread.sleep(1000); }
                    int isFine(int n) { return Math.abs(n); }
                }""");
        assertEquals(List.of(3, 4), new Pipeline(Settings.of(goal)).run(CompileRequest.of(List.of(file),
                List.of(Program.RUNTIME))).translation().diagnostics().stream().map(Diagnostic::line).toList());
    }
}
