package org.rangedsl.polishing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.RangeDslCompiler;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.io.Sources;
import org.rangedsl.tests.Fixture;
import org.rangedsl.tests.Program;

/** What the compiler writes reads as a person would have written it. */
class ReadabilityTest {
    private static final int WRAPPED = 120;
    private static final int LONGEST = 160;

    private static String statementsOf(String statements) {
        Program program = Program.of("A", """
                class A {
                    record P(int x, String name) { }
                    static void use(Object value) { }
                    static int sum(params ReadOnlySpan<int> values) { return values.length(); }
                    static void f(Object o, String text, int n) {
                //<
                """ + statements + "\n//>\n} }");
        assertEquals(List.of(), program.diagnostics());
        return program.java().replaceAll("(?s).*//<|//>.*", "").strip().replaceAll("\\s+", " ");
    }

    static Stream<Arguments> statements() {
        return Stream.of(
                arguments("if (o is P(var x, _) && x > 1) { use(x); }",
                        "if (o instanceof P p) { int x = p.x(); if (x > 1) { use(x); } }"),
                arguments("if (o is not P(var x, _)) return;\nuse(x);",
                        "if (!(o instanceof P p)) return; int x = p.x(); use(x);"),
                arguments("while (o is P(_, var name)) { o = name; }",
                        "while (o instanceof P p) { String name = p.name(); o = name; }"),
                arguments("if (o is not P(var x, _) || x > n) return;\nuse(x);",
                        "if (!(o instanceof P p)) return; int x = p.x(); if (x > n) return; use(x);"),
                arguments("if (!(o is P(var x, _) && x > n)) {\nreturn;\n}\nuse(x);",
                        "if (!(o instanceof P p)) { return; } int x = p.x(); if (x <= n) { return; } use(x);"),
                arguments("while (o is P(_, var name) && name != text) { o = name; }", "while (o instanceof P p)"
                        + " { String name = p.name(); if (name == text) { break; } o = name; }"),
                arguments("boolean big = o is P(var x, _) && x > n;",
                        "boolean big; if (o instanceof P p) { int x = p.x(); big = x > n; } else { big = false; }"),
                arguments("if (text.split(\",\") is not [var key, _]) return;\nuse(key);", "String[] array ="
                        + " text.split(\",\"); if (array.length != 2) return; String key = array[0]; use(key);"),
                arguments("java.util.function.IntUnaryOperator f = i -> switch (i) { case < 0 -> -1; default -> 1; };",
                        "java.util.function.IntUnaryOperator f = i -> { if (i < 0) { return -1; } return 1; };"),
                arguments("int total = sum(n, 2);", "IntArguments arguments = IntArguments.take(2); int total ="
                        + " sum$flat0i(arguments.put(0, n).put(1, 2).base(), 0, 2); arguments.release();"),
                arguments("if (new P(n, text) is P(1, _)) { use(n); }",
                        "if (new P(n, text).x() == 1) { use(n); }"),
                arguments("int a = 1, // one\nb = /* last */ text.trim()[^1];", "int a = 1; // one /* last */"
                        + " String text2 = text.trim(); int b = text2.charAt(text2.length() - 1);"),
                arguments("for (int i : 0..n) { use(i); }", "for (int i = 0; i < n; i++) { use(i); }"),
                arguments("String s = switch (n) { case < 0 -> \"low\"; default -> \"high\"; };",
                        "String s; if (n < 0) { s = \"low\"; } else { s = \"high\"; }"),
                arguments("use(switch (n) { case < 0 -> text; default -> o; });",
                        "Object object; if (n < 0) { object = text; } else { object = o; } use(object);"),
                arguments("int sum = 0;\nsum += switch (o) { case P(var x, _) -> x * x; default -> 1; };",
                        "int sum = 0; int value; if (o instanceof P p) { int x = p.x(); value = x * x; }"
                                + " else { value = 1; } sum += value;"),
                arguments("String s = o is P(_, var name) ? name : text;",
                        "String s; if (o instanceof P p) { String name = p.name(); s = name; } else { s = text; }"),
                arguments("if (o is P(var x, _) && x > n) {\nuse(x);\n} else {\nuse(n);\n}", "branches: { if (o"
                        + " instanceof P p) { int x = p.x(); if (x > n) { use(x); break branches; } } use(n); }"));
    }

    @ParameterizedTest
    @MethodSource("statements")
    void aConstructInAStatementBecomesStatements(String source, String java) {
        assertEquals(java, statementsOf(source));
    }

    @Test
    void theAssignmentsThatASpanNeedsAreStatements() {
        String java = Program.of("A", """
                class A {
                    int f(ReadOnlySpan<char> text) {
                        var rest = text[1..].trim();
                        return rest.indexOf('x');
                    }
                }""").java();
        assertEquals(List.of(), java.lines().filter(line -> line.matches(".*[=(].* = .*")).toList());
    }

    @Test
    void aHelperThatPolishingRemovesIsNotImported() {
        String java = Program.of("A", """
                class A {
                    record P(int x) { }
                    static int f(Object o) {
                        if (o is P(var x)) {
                            return x + 1;
                        }
                        return 0;
                    }
                }""").java();
        assertEquals("class A {", java.lines().toList().get(1));
    }

    @Test
    void onlyARewrittenFileNamesItsSource() {
        assertEquals("// Generated by RangeDSL from A.rdsl. Do not edit.\r\nclass A {\r\n",
                Program.of("A", "class A {\r\nchar c = \"ab\"[^1]; }").java().replaceAll("char .*", ""));
        assertEquals("class A { }", Program.of("A", "class A { }").java());
    }

    /** Only a line with a single part that is too long may pass the first limit. */
    @Test
    void writtenLinesAreWrapped() throws IOException {
        List<SourceFile> sources = new ArrayList<>(Fixture.all("").stream().map(Fixture::source).toList());
        for (Path example : Sources.find(List.of(Path.of("../examples")))) {
            sources.add(new SourceFile(example, Files.readString(example)));
        }
        List<String> tooLong = new ArrayList<>();
        for (SourceFile source : sources) {
            List<SourceFile> beside = sources.stream().filter(other -> other != source
                    && source.path().startsWith("..") && other.path().getParent().equals(source.path().getParent()))
                    .toList();
            Set<String> own = source.text().lines().map(String::strip).collect(Collectors.toSet());
            new RangeDslCompiler().translate(new CompileRequest(List.of(source), beside,
                    Environment.of(List.of(Program.RUNTIME), List.of()), CancelIndicator.NullImpl)).files().stream()
                    .flatMap(file -> file.text().lines()).filter(line -> !own.contains(line.strip()))
                    .filter(line -> line.length() > LONGEST || line.replaceFirst(" //.*", "").length() > WRAPPED
                            && line.strip().contains(" ")).forEach(line -> tooLong.add(source + ": " + line));
        }
        assertEquals("", String.join("\n", tooLong));
    }

    @ParameterizedTest
    @ValueSource(strings = {"package p;\n", "import java.util.List;\n", "/** A. */\n", ""})
    void aLicenceHeaderStaysFirst(String start) {
        String licence = "/*\n * Licence.\n */\n";
        String java = Program.of("A", licence + start + "class A { Index last = ^1; }").java();
        assertTrue(java.startsWith(licence + "// Generated by RangeDSL"), java);
        assertEquals(start.startsWith("/**"), java.contains("*/\nclass A"), java);
    }
}
