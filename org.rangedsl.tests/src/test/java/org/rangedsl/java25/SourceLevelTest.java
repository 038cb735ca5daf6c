package org.rangedsl.java25;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.RangeDslCompiler;
import org.rangedsl.compiler.Translation;
import org.rangedsl.javac.JavacException;
import org.rangedsl.tests.Program;

/** What Java 17 says to newer syntax, on any JDK. */
class SourceLevelTest {
    private static final Environment JAVA_17 = Environment.of(List.of(Program.RUNTIME), List.of("--release", "17"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            class A { boolean b = this instanceof R(var x); }           | a record pattern after 'instanceof'    | 21
            class A { int n = switch ("") { case null, default -> 1; }; } | 'case null, default'                 | 21
            class A { boolean b = this is final A a; }                  | a modifier in a pattern                | 21
            class A { void m() { var _ = 1; } }                         | '_' as an unnamed variable or pattern  | 22
            import module java.base; class A { }                        | 'import module'                        | 25
            class A { A() { int n = 1; super(); } }                     | a statement before 'super(...)'        | 25
            void main() { }                  | a method or field outside any class, in a compact source file,    | 25
            """)
    void namesTheFeatureAndItsRelease(String code, String feature, int release) {
        assertEquals(List.of(feature + " needs Java " + release + ", but the release is 17"),
                translate(code, JAVA_17).diagnostics().stream().map(Diagnostic::message).toList());
    }

    @Test
    void aLevelAboveTheReleaseNamesBoth() {
        assertTrue(assertThrows(JavacException.class,
                () -> translate("class A { }", JAVA_17.withSourceLevel(OptionalInt.of(21)))).getMessage()
                .startsWith("the source level 21 is above the release 17"));
    }

    @Test
    void aStringTemplateIsRefusedByName() {
        assertEquals(List.of("string templates were a preview feature that Java has dropped; write $\"...{name}...\""),
                translate("class A { String s = STR.\"a \\{1}\"; }", JAVA_17).diagnostics().stream()
                        .map(Diagnostic::message).toList());
    }

    private static Translation translate(String code, Environment environment) {
        return new RangeDslCompiler().translate(
                CompileRequest.in(environment, List.of(Program.source("A.rdsl", code))));
    }
}
