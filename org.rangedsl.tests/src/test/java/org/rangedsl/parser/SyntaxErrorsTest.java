package org.rangedsl.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.tests.Program;

/** A syntax error stands where the fault is, and speaks the user's language. */
class SyntaxErrorsTest {
    private static List<String> errors(String text) {
        return SourceParser.parse(Program.source("A.rdsl", text)).errors().stream()
                .map(error -> error.line() + ":" + error.column() + " " + error.message()).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            int n = 1          | 2:10 expected ';' but found '}'
            int n = ;          | 2:9 expected an expression but found ';'
            f(1, );            | 2:6 expected an expression but found ')'
            f(1;               | 2:4 expected ')' but found ';'
            n = a[^];          | 2:8 expected an expression but found ']'
            n = a[1;           | 2:8 expected ']' but found ';'
            r = 1..2..3;       | 2:9 '..' cannot stand here: a range has only two ends
            b = o is ;         | 2:10 expected a pattern but found ';'
            n = a.;            | 2:7 expected a name but found ';'
            if n > 0 { }       | 2:4 expected '(' but found 'n'
            else { }           | 2:1 this 'else' has no 'if'
            f(1 if);           | 2:5 expected ')' but found 'if'
            n = 1 return;      | 2:7 expected ';' but found 'return'
            )                  | 2:1 expected a statement but found ')'
            s = "open;         | 2:5 this string is not closed: " is missing
            /* open            | 2:1 this comment is not closed: '*/' is missing
            n =\u00a01;        | 2:4 the character U+00A0 (no-break space) cannot stand here; use an ordinary space
            """)
    void inABody(String statement, String expected) {
        assertEquals(List.of(expected), errors("class A { void f() {\n" + statement + "\n} }"));
    }

    @Test
    void curlyQuotesAreNamedOnce() {
        assertEquals(List.of("1:22 the character U+201C (left double quotation mark) cannot stand here; use a "
                + "straight quote"), errors("class A { String s = \u201ctwo words\u201d; }"));
    }

    @Test
    void aFileThatEndsTooSoon() {
        assertEquals(List.of("1:23 expected '}' but found the end of the file"), errors("class A { void f() { }\n"));
    }

    @Test
    void codeOutsideAClass() {
        assertEquals(List.of("2:1 expected a class, interface, enum or record but found 'return'"),
                errors("class A { }\nreturn;"));
    }

    @Test
    void anErrorThatCrashesJavacIsStillReported() {
        List<Diagnostic> errors = Program.of(List.of(Program.source("B.rdsl", "class B { A a; }"),
                Program.source("A.rdsl", """
                        class A {
                            void run(int n, int m
                                var (a, b) = pair;
                                use(switch (n) { default -> 1; });
                            }
                        }"""))).diagnostics();
        assertEquals(List.of("A.rdsl:2:26: error: expected ')' but found 'var' [syntax]"),
                errors.stream().map(Diagnostic::toString).toList());
    }

    @Test
    void soIsAnErrorOfJavaThatCrashesIt() {
        List<Diagnostic> errors = Program.of("A", """
                class A {
                    @Span.of(new int[1]) char last() { return "a"[^1]; }
                }""").diagnostics();
        assertEquals(List.of(2), errors.stream().map(Diagnostic::line).distinct().toList());
    }

    @Test
    void whatOnlyJavacsParserRejectsIsASyntaxErrorToo() {
        List<Diagnostic> errors = Program.of("A", "class A { void f(int[] a) {\nint n = 09 + a[^1]; } }").diagnostics();
        assertEquals(List.of(DiagnosticCode.SYNTAX), errors.stream().map(Diagnostic::code).toList());
        assertEquals(2, errors.get(0).line());
    }
}
