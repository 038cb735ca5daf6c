package org.rangedsl.constructs.patterns;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.rangedsl.compiler.Diagnostic;

/** What a missing value is shown as, and what the fixes make of a switch. */
class FixesTest {
    private static final String TYPES = """
            import java.util.*;
            public class Program {
                sealed interface Shape { }
                record Circle(int radius) implements Shape { }
                record Box(boolean open, Shape inside) implements Shape { }
                enum Mark implements Shape { CROSS, TICK }
                static final class Door { boolean isOpen() { return true; } }
                record Cell<T>(T value) { }
            """;

    /** A parameter list, the subject and cases of a switch, and the value that it misses. */
    private record Gap(String parameters, String body, String witness) {
    }

    @Test
    void aMissingValueIsShownAsAPattern() {
        List<Gap> gaps = List.of(
                new Gap("Shape s", "(s) { case Circle or Mark or Box(true, _) or Box(_, Circle or Mark) -> 1; }",
                        "Box(false, Box(_, _))"),
                new Gap("Shape s", "(s) { case Circle or Box or Mark.CROSS -> 1; }", "Mark.TICK"),
                new Gap("Mark m", "(m) { case TICK -> 1; }", "CROSS"),
                new Gap("int n", "(n) { case < 0 or > 9 -> 1; }", ">= 0 and <= 9"),
                new Gap("long n", "(n) { case not 7 -> 1; }", "7L"),
                new Gap("char c", "(c) { case < '\\n' or > '\\n' -> 1; }", "'\\n'"),
                new Gap("float x", "(x) { case <= 0 or Float.NaN -> 1; }", "> 0.0f"),
                new Gap("Door d", "(d) { case { open: true } -> 1; }", "{ open: false }"),
                new Gap("List<Mark> l", "(l) { case [] or [.., CROSS] -> 1; }", "[.., TICK]"),
                new Gap("String s", "(s) { case [] or [_] -> 1; }", "[_, _, ..]"),
                new Gap("Cell<Boolean> c", "(c) { case Cell(true) -> 1; }", "Cell(false)"),
                new Gap("Map.Entry<Mark, Mark> e", "(e) { case (CROSS, _) -> 1; }", "{ key: TICK }"),
                new Gap("Cell<Object> c", "(c) { case Cell(String) -> 1; }", "Cell(not String)"),
                new Gap("boolean a, Mark m", "(a, (m, a)) { case (true, _) or (_, (TICK, _)) -> 1; }",
                        "(false, (CROSS, _))"));
        String text = gaps.stream().map(gap -> "int m" + gaps.indexOf(gap) + "(" + gap.parameters()
                + ") { return switch " + gap.body() + "; }\n").collect(Collectors.joining("", TYPES, "}"));
        List<Diagnostic> diagnostics = Programs.translate(text).diagnostics();
        assertEquals(gaps.stream().map(gap -> "this switch does not cover `" + gap.witness() + "`").toList(),
                diagnostics.stream().map(Diagnostic::message).toList());
        assertEquals(List.of(), Programs.translate(Programs.applyFixes(text, diagnostics)).diagnostics());
    }

    @Test
    void missingCasesAreAddedInTheSwitchsOwnLayout() {
        assertFixed("""
                int size(Shape shape) {
                    return switch (shape) {
                        case Circle -> 1; // round
                    };
                }""", """
                int size(Shape shape) {
                    return switch (shape) {
                        case Circle -> 1; // round
                        case Box(_, _) -> throw new UnsupportedOperationException();
                        case Mark -> throw new UnsupportedOperationException();
                    };
                }""");
    }

    @Test
    void aDeadCaseIsRemovedButNotStatementsThatOthersReach() {
        assertFixed("""
                void paint(Shape shape, int n) {
                    switch (shape) {
                        case Circle: return;
                        case Circle(1): n++; break;
                        case Mark:
                        case Circle(2): n--;
                    }
                }""", """
                void paint(Shape shape, int n) {
                    switch (shape) {
                        case Circle: return;
                        case Mark:
                        n--;
                    }
                }""");
    }

    @Test
    void parenthesesAndBreaksAreAdded() {
        assertFixed("""
                void test(Shape shape, int n) {
                    if (n is not 1 or 2 or 3) return;
                    switch (shape) {
                        case Mark:
                            n++;
                        case Box box:
                    }
                }""", """
                void test(Shape shape, int n) {
                    if (n is not (1 or 2 or 3)) return;
                    switch (shape) {
                        case Mark:
                            n++;
                            break;
                        case Box box:
                    }
                }""");
    }

    private static void assertFixed(String before, String after) {
        String text = TYPES + before + "}";
        assertEquals(TYPES + after + "}", Programs.applyFixes(text, Programs.translate(text).diagnostics()));
        assertEquals(List.of(), Programs.translate(TYPES + after + "}").diagnostics());
    }
}
