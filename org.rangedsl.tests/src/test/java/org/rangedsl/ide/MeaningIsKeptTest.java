package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.Action;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.refactoring.ChangePlan;
import org.rangedsl.ide.refactoring.LocalRefactoring;
import org.rangedsl.ide.refactoring.Rename;
import org.rangedsl.tests.Program;

/** A safe refactoring is carried out without a warning, and one that changes what a program prints is not. */
class MeaningIsKeptTest {
    private static final Map<String, LocalRefactoring> REFACTORINGS = Map.of("INLINE", LocalRefactoring.INLINE_VARIABLE,
            "VARIABLE", LocalRefactoring.EXTRACT_VARIABLE, "CONSTANT", LocalRefactoring.EXTRACT_CONSTANT,
            "METHOD", LocalRefactoring.EXTRACT_METHOD);

    static Stream<Arguments> cases() throws IOException {
        return Stream.of(Files.readString(Path.of("src/test/resources/ide/meaning.txt")).split("\n\n")).skip(1)
                .map(text -> text.lines().toList()).map(lines -> Arguments.of(lines.get(0), lines.get(1)));
    }

    private static String programOf(String code) {
        return "import java.util.*; import java.util.function.*; public class Main { " + code
                .replace("¶", "public static void main(String[] args) {").replace("print(", "System.out.println(")
                + " } }";
    }

    @ParameterizedTest
    @MethodSource("cases")
    void printsTheSameOrSaysWhyNot(String request, String code) {
        String marked = programOf(code);
        Editing editing = Editing.of(marked);
        String[] words = request.split(" ");
        ChangePlan plan = words[0].equals("RENAME")
                ? Rename.plan(Lookup.of(editing.analysis()), editing.caret(), words[1])
                : REFACTORINGS.get(words[0]).plan(editing.project(), editing.file(), new Region(editing.caret(),
                        Math.max(editing.caret(), marked.lastIndexOf('§') - 1)), "it", CancelIndicator.NullImpl);
        String told = String.join(" ", Iterables.concat(plan.errors(), plan.warnings()));
        SourceFile after = plan.applyTo(editing.project()).sources().get(0);
        Program before = Program.of(List.of(editing.file()));

        assertFalse(before.compilation().hasErrors(), before.diagnostics()::toString);
        if (!request.contains("!")) {
            assertEquals("", told, after.text());
            assertEquals(before.outcome("Main"), Program.of(List.of(after)).outcome("Main"), after.text());
            return;
        }
        assertTrue(told.contains(request.split("! ")[1]), told + "\n" + after.text());
        if (plan.errors().isEmpty()) {
            assertNotEquals(before.outcome("Main"), Program.of(List.of(after)).outcome("Main"), after.text());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Remove | ¶ int §unused = args.length + 1;
            Remove | ¶ String §unused = String.valueOf(args);
            Delete | ¶ RuntimeException e = null; String name = null; String §unused = name ?? throw e;
            Delete | static class Loud { static { print(1); } static Object id; } ¶ Object §unused = Loud.id;
            Delete | ¶ int §unused = new HashMap<String, Integer>().get("");
            Delete | ¶ String §unused = args[0];
            """)
    void anUnusedLocalGoesWithoutAWordOnlyIfNothingElseDoes(String verb, String code) {
        assertEquals(List.of(verb), Editing.of(programOf(code)).actions().stream().map(Action::title)
                .filter(title -> title.contains("'unused'")).map(title -> title.split(" ")[0]).toList());
    }
}
