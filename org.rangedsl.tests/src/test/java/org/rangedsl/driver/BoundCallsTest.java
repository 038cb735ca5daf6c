package org.rangedsl.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Trace;
import org.rangedsl.javac.JavacSession;
import org.rangedsl.javac.SourcePath;
import org.rangedsl.tests.Program;

/** Java in which a call would reach another method is an internal error. */
class BoundCallsTest {
    private static final String BEFORE = """
            class A {
                A(Object o) { } A(long n) { } A() { this(VALUE); }
                static void f(Object o) { } static void f(long n) { }
                void g() { f(VALUE); new A(VALUE); new A(VALUE) { }; System.out.println(); }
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

    /** Both values are as long as the word that they replace, so no position moves. */
    private static List<String> changes(String before, String after) {
        SourceFile file = Program.source("A.rdsl", BEFORE);
        Trace trace = Trace.identity(BEFORE.length());
        try (JavacSession javac = new JavacSession(CompileRequest.of(List.of(), List.of()))) {
            List<BoundCalls> calls = Stream.of(before, after).map(value -> BoundCalls.of(
                    javac.attribute(List.of(Program.source("A.java", BEFORE.replace("VALUE", value))),
                            new SourcePath()).get(0), trace)).toList();
            return calls.get(0).changesIn(calls.get(1), file, trace).stream()
                    .map(error -> error.line() + " " + error.code().id()).toList();
        }
    }
}
