package org.rangedsl.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rangedsl.backend.Compilation;
import org.rangedsl.backend.JavaBackend;
import org.rangedsl.backend.SplitCompilation;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Trace;
import org.rangedsl.compiler.Translation;
import org.rangedsl.javac.AttributedText;
import org.rangedsl.javac.JavaLevel;
import org.rangedsl.javac.JavacSession;
import org.rangedsl.javac.SourcePath;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.tests.Program;

/** Java in which a name would mean something else is an internal error. */
class BoundNamesTest {
    private static final String BEFORE = """
            class A {
                A(Object o) { } A(long n) { } A() { this(VALUE); }
                static void f(Object o) { } static void f(long n) { }
                void g() { f(VALUE); new A(VALUE); new A(VALUE) { }; System.out.println(); }
                int n; int h(int VARIABLE) { return n; }
                void k(int a, int b) { new Object() { int f(int z) { return OUTER; } }; }
            }
            """;

    @Test
    void eachKindOfCallIsCompared() {
        assertEquals(List.of("2 internal", "4 internal", "4 internal", "4 internal"), changes("\"abc\"", "12345"));
    }

    @Test
    void otherArgumentsForTheSameMethodAreNoChange() {
        assertEquals(List.of(), changes("\"abc\"", "null "));
    }

    @Test
    void aLocalThatComesToHideAFieldIsAChange() {
        assertEquals(List.of("5 internal"), changes("VARIABLE", "m       ", "n       "));
    }

    @Test
    void anotherLocalIsAChange() {
        assertEquals(List.of("6 internal"), changes("OUTER", "a    ", "b    "));
    }

    @Test
    void aFindingWhileCompilingLeavesNoClasses() {
        List<SourceFile> sources =
                List.of(Program.source("A.rdsl", "class A { } class B { char c = \"ab\"[1..].charAt(0); }"));
        Translation translation = Program.of(sources).translation();
        Compilation compilation = new SplitCompilation(new JavaBackend(List.of(Program.RUNTIME), List.of()),
                (file, task, unit) -> BoundNames.of(AttributedText.of(task, unit, JavaLevel.of(Environment.of(List.of(),
                        List.of()))), file.trace(), SourceParser.parse(file.source())).meanings().values().stream()
                        .map(method -> InternalErrors.at(file.source(), Region.at(0), method)).toList(), 1)
                .compile(translation, sources);
        assertTrue(compilation.diagnostics().toString().contains("charAt(int)"), compilation.diagnostics()::toString);
        assertEquals(Map.of(), compilation.classes());
    }

    private static List<String> changes(String before, String after) {
        return changes("VALUE", before, after);
    }

    /** Both values are as long as the word that they replace, so no position moves. */
    private static List<String> changes(String word, String before, String after) {
        SyntaxTree tree = SourceParser.parse(Program.source("A.rdsl", BEFORE.replace(word, before)));
        Trace trace = Trace.identity(BEFORE.length());
        try (JavacSession javac = new JavacSession(CompileRequest.of(List.of(), List.of()))) {
            List<BoundNames> calls = Stream.of(before, after).map(value -> BoundNames.of(
                    javac.attribute(List.of(Program.source("A.java", BEFORE.replace(word, value))),
                            new SourcePath()).get(0), trace, tree)).toList();
            return calls.get(0).changesIn(calls.get(1)).stream()
                    .map(error -> error.line() + " " + error.code().id()).toList();
        }
    }
}
