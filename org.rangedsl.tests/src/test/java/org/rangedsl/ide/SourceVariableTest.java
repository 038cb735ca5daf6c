package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.RangeDslCompiler;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.SourceVariable;
import org.rangedsl.tests.Program;

/** The parts by which a debugger finds a span, where the generated Java has none that are named after it. */
class SourceVariableTest {
    private static List<String> partsOf(String name, int line, String text) {
        SourceFile source = new SourceFile(Path.of("Demo.rdsl"), text);
        GeneratedFile java = new RangeDslCompiler()
                .translate(CompileRequest.of(List.of(source), List.of(Program.RUNTIME))).files().get(0);
        return SourceVariable.onLine(line, source, Optional.of(java)).stream()
                .filter(variable -> variable.name().equals(name)).findFirst().orElseThrow().parts();
    }

    @Test
    void aSpanThatIsOnlyAReceiverHasTheFirstArgumentsOfTheCall() {
        assertEquals(List.of("all$base", "head$offset", "comma"), partsOf("head", 4, """
                class Demo {
                    static boolean test(ReadOnlySpan<char> all, int comma) {
                        ReadOnlySpan<char> head = all[..comma];
                        return head.endsWith("GGA") && head.startsWith("GP");
                    }
                }
                """));
    }

    @Test
    void aSpanThatIsOnlySlicedHasTheWindowOfThatSlice() {
        assertEquals(List.of("word$base", "rest$offset", "rest$length"), partsOf("rest", 5, """
                class Demo {
                    static int size(ReadOnlySpan<char> text) { return text.length(); }
                    static int test(ReadOnlySpan<char> word) {
                        ReadOnlySpan<char> rest = word[2..];
                        return size(rest[..^1]);
                    }
                }
                """));
    }

    private static List<String> partsAfterTheLastUse(String statement) {
        return partsOf("head", 6, """
                class Demo {
                    static int test(ReadOnlySpan<char> all, int comma) {
                        ReadOnlySpan<char> head = all[..comma];
                        System.out.println(head.endsWith("GGA"));
                        for (int round : 0..2) {
                            System.out.println(round);
                            %s
                        }
                        return comma;
                    }
                }
                """.formatted(statement));
    }

    @Test
    void aSpanThatIsNeverReadAgainKeepsThePartsOfItsLastUse() {
        assertEquals(List.of("all$base", "head$offset", "comma"), partsAfterTheLastUse(""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"comma++;", "--comma;", "comma >>= 1;", "comma = all[1..].length();", "head = all;",
        "head = head.trim();"})
    void aPartThatChangesLaterIsNotTakenForTheSpans(String statement) {
        assertFalse(partsAfterTheLastUse(statement).contains("comma"));
    }
}
