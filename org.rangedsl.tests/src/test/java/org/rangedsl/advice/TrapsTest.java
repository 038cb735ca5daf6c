package org.rangedsl.advice;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.tests.Program;

/** What compiles but cannot be meant gets a message, and the fix does what was meant. */
class TrapsTest {
    private static final String CLASS = """
            import java.time.*;
            import java.util.*;
            public class A {
                static final int LAST = 2;
                Optional<String> find() { return Optional.empty(); }
                static String loud() { System.out.print("!"); return "loud"; }
                static void p(Object value) { System.out.print(value); }
                public static void main(String[] args) {
                    var time = Instant.parse("2024-02-09T10:20:30Z");
                    var date = LocalDate.of(2024, 2, 9);
                    Optional<String> none = Optional.empty(), some = Optional.of("some");
                    ReadOnlySpan<char> span = "GET";
                    String text = "GET";
                    A nothing = null;
                    int n = 3;
                    %s
                }
            }""";

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            p($"{time:O}");                             # format-doubtful    # 2024-02-09T10:20:30Z
            p($"{time,21:s}|");                         # format-doubtful    # ` 2024-02-09T10:20:30Z|`
            p($"{date:D}");                             # format-doubtful    # Friday, February 9, 2024
            p($"{time:G}");                             # format-doubtful    # 2/9/2024 10:20:30 AM
            p($"{date:g}");                             # format-doubtful    # 2024-02-09
            p(Strings.format("{0:Y}", date));           # format-doubtful    # February 2024
            p($"{none ?? "stranger"}");                 # optional-coalesced # stranger
            p(some ?? loud());                          # optional-coalesced # some
            p(nothing?.find() ?? "skipped");            # optional-coalesced # skipped
            p((n > 0 ? none : some) ?? text);           # optional-coalesced # GET
            p(OptionalInt.empty() ?? n);                # optional-coalesced # 3
            for (int i : 3..0) p(i);                    # range-backwards    # 3210
            for (int i : 3..-1) p(i);                   # range-backwards    # 3210
            for (int i : LAST..1) p(i);                 # range-backwards    # 21
            for (int i : n - 1..0) p(i);                # range-backwards    # 210
            for (int i : (text.length() - 1)..-1) p(i); # range-backwards    # 210
            for (int i : (3..1).reversed()) p(i);       # range-backwards    # 321
            p(span == "GET");                           # span-escape        # true
            p("GET" != span[..2] && n > 0);             # span-escape        # true
            p(span != text);                            # span-escape        # false
            p(span == span[0..]);                       # span-escape        # true
            p(span.equals("GET"));                      # span-escape        # true
            p("PUT".equals(span));                      # span-escape        # false
            """)
    void isMended(String statement, String code, String meant) {
        String text = CLASS.formatted(statement);
        List<Diagnostic> found = Program.of("A", text).diagnostics();
        assertEquals(List.of(code), found.stream().map(each -> each.code().id()).toList(), found::toString);
        Program mended = Program.of("A", Edit.apply(text, List.of(Edit.of(found.get(0).fix().orElseThrow()))));
        assertEquals(List.of(meant), mended.run("A"));
        assertEquals(List.of(), mended.diagnostics());
    }

    @Test
    void noFixOverflows() {
        Diagnostic found = Program.of("A", CLASS.formatted("for (int i : Integer.MAX_VALUE..0) p(i);")).diagnostics()
                .get(0);
        assertEquals(DiagnosticCode.RANGE_BACKWARDS, found.code());
        assertEquals(Optional.empty(), found.fix());
    }

    @ParameterizedTest
    @ValueSource(strings = {"p($\"{date:d} {date:M} {time:m} {date:y} {time:ss} {date:[D]} {n:D} {1.5:F} {n:G}\");",
        "p(none ?? some); p(none ?? Optional.empty()); p(none ?? (n > 0 ? some : none));",
        "for (int i : 0..0) p(i); for (int i : n..0) p(i); for (int i : n - 1..5) p(i); for (int i : -3..-1) p(i);"})
    void isLeftAlone(String statements) {
        assertEquals(List.of(), Program.of("A", CLASS.formatted(statements)).diagnostics());
    }
}
