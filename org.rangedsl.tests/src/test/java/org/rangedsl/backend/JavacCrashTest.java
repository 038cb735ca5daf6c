package org.rangedsl.backend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.driver.Pipeline;
import org.rangedsl.driver.Settings;
import org.rangedsl.javac.JavacException;
import org.rangedsl.tests.Program;

/** Plain Java on which javac crashes while it makes the classes. */
class JavacCrashTest {
    private static final String CRASHING = """
            import java.util.function.UnaryOperator;

            class B {
                UnaryOperator<String> style = switch (hashCode()) {
                    default -> { String mark = toString(); yield text -> text + mark; }
                };
            }""";

    private static List<Diagnostic> diagnostics(String fileName) {
        return new Pipeline(Settings.of(Settings.Goal.COMPILATION)).run(CompileRequest.of(List.of(
                Program.source("A.rdsl", "class A { char last = \"a\"[^1]; }"), Program.source(fileName, CRASHING),
                Program.source("C.java", "class C { }")), List.of(Program.RUNTIME))).compilation().diagnostics();
    }

    @ParameterizedTest
    @ValueSource(strings = {"B.java", "B.rdsl"})
    void isOneErrorOnItsClass(String fileName) {
        List<Diagnostic> errors = diagnostics(fileName);
        assertEquals(1, errors.size(), errors::toString);
        String error = errors.get(0).toString();
        assertTrue(error.startsWith(fileName + ":3:7: error: the Java compiler crashed"), error);
        assertFalse(error.contains("\n"), error);
    }

    @Test
    void showsItsStackTraceOnRequest() {
        System.setProperty("rdsl.debug", "true");
        try {
            assertTrue(assertThrows(JavacException.class, () -> diagnostics("B.java")).getMessage().contains("\tat "));
        } finally {
            System.clearProperty("rdsl.debug");
        }
    }
}
