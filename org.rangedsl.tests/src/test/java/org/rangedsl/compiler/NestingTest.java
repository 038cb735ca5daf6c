package org.rangedsl.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.tests.Program;

/** Each construct compiles when it is nested deeply. The time-out only ends a run that would take years. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class NestingTest {
    private static final int DEPTH = 30;
    private static final String LIBRARY = """
            import java.util.*;
            import java.util.function.*;
            public class Library {
                static final Library SELF = new Library();
                final String text;
                Library(params ReadOnlySpan<String> parts) { text = parts is [.., var last] ? last : ""; }
                static String span(params ReadOnlySpan<String> parts) { return parts[^1]; }
                static String list(params List<String> parts) { return parts[^1]; }
                static String array(params String[] parts) { return parts[^1]; }
                static <T> T generic(params ReadOnlySpan<T> parts) { return parts[^1]; }
                static String over(params ReadOnlySpan<String> parts) { return parts[^1]; }
                static String over(int first, params ReadOnlySpan<String> parts) { return ""; }
                static String variants(params ReadOnlySpan<Variant> parts) { return parts[^1].toString(); }
                static String chars(ReadOnlySpan<char> first, ReadOnlySpan<char> last) { return last.toString(); }
                static String message(int level, ValueFormattableString text) { return text.toString(); }
                static boolean copy(String text, out String copy) { copy = text; return true; }
                static String same(String text) { return text; }
                String call(Function<Library, String> body, params ReadOnlySpan<int> numbers) {
                    return body.apply(this);
                }
                String own(params ReadOnlySpan<String> parts) { return parts[^1]; }
                int count(int count) { return count; }
            }
            """;

    /** Puts a template into its own {@code @}. Each {@code #} becomes the number of its level. */
    private static String nested(String template) {
        String expression = "s";
        for (int level = 0; level < DEPTH; level++) {
            expression = template.replace("#", Integer.toString(level)).replace("@", expression);
        }
        return expression;
    }

    private static Program printing(String expression) {
        return Program.of(List.of(Program.source("Library.rdsl", LIBRARY), Program.source("A.rdsl",
                "public class A extends Library { public static void main(String[] args) { String s = \"a\", none = "
                        + "null; String[] slot = {null}; System.out.println(" + expression + "); } }")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"span(none, @)", "list(none, @)", "array(none, @)", "generic(none, @)", "over(none, @)",
        "variants(1, @)", "SELF.own(none, @)", "new Library(none, @).text", "SELF.call(it# -> @, 1, 2)",
        "chars(s, @)", "message(1, $\"{@}\")", "span(none, $\"{@,1}\")", "(copy(@, out var copy#) ? copy# : null)",
        "same(@[..^0])", "s[@.length() - 1..]", "same(@?.trim())", "\"\"?.concat(@)", "same(@ ?? none)",
        "same(none ?? @)", "(slot[0] ??= @)", "s.repeat(SELF?.count(@.length()) ?? 0)",
        "same(@ is ['a'] ? s : none)", "same(switch (s) { case \"a\" or \"b\" -> @; default -> none; })",
        "same(switch (@) { case \"a\" or \"b\" -> s; default -> none; })"})
    void givesItsValue(String template) {
        Program program = printing(nested(template));
        assertEquals(List.of("a"), program.run("A"));
        assertEquals(List.of(), program.diagnostics());
    }

    @Test
    void plainJavaStaysAsItIs() {
        String java = "class A { Object a(String s) { return " + nested("String.join(\"\", s, @)") + "; } }";
        assertEquals(java, Program.of("A", java).java());
    }

    @Test
    void aMisspeltNameIsFound() {
        Program program = printing(nested("span(none, @)").replaceFirst("span", "spam"));
        assertEquals(List.of(DiagnosticCode.UNRESOLVED_NAME),
                program.diagnostics().stream().map(Diagnostic::code).toList());
    }
}
