package org.rangedsl.constructs.ranges;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangedsl.compiler.Fix;
import org.rangedsl.tests.Program;

/** The common forms come out as they would be written by hand. */
class RangeOutputTest {
    private static Program inMethod(String statement) {
        return Program.of("A", "class A { void f(int[] a, String s, java.util.List<String> l, int n, Object o) {\n"
                + statement + "\n} }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n = a[^1];                   | n = a[a.length - 1];
            a[^n]++;                     | a[a.length - n]++;
            o = s[1..^1];                | o = s.substring(1, s.length() - 1);
            o = s[n + 1..];              | o = s.substring(n + 1);
            l[^1] = l[0];                | l.set(l.size() - 1, l.get(0));
            l.remove(^1);                | l.remove(l.size() - 1);
            o = s.trim()[^1];            | String text = s.trim(); o = text.charAt(text.length() - 1);
            for (int i : 0..n) a[i] = i; | for (int i = 0; i < n; i++) a[i] = i;
            n = s?.length() ?? 0;        | n = s == null ? 0 : s.length();
            """)
    void becomes(String source, String expected) {
        Program program = inMethod(source);
        assertEquals(List.of(), program.diagnostics());
        List<String> lines = program.java().lines().map(String::strip).toList();
        assertEquals(expected, String.join(" ", lines.subList(2, lines.size() - 1)));
    }

    @Test
    void theFixForPrecedenceAddsParentheses() {
        Fix fix = inMethod("Range r = 2 * n..n - 1;").diagnostics().get(0).fix().orElseThrow();
        assertEquals("(2 * n)..(n - 1)", fix.replacement());
        assertEquals(List.of(), inMethod("Range r = " + fix.replacement() + ";").diagnostics());
    }
}
