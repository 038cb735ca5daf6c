package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rangedsl.ide.analysis.Action;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.analysis.Remarks;
import org.rangedsl.ide.completion.Completions;
import org.rangedsl.ide.completion.ParameterHints;
import org.rangedsl.ide.corrections.ImportOrganizer;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.tests.Program;

/** Fixes that write code, organised imports, and what the editor points out. */
class CorrectionsTest {
    static Stream<List<String>> fixes() throws IOException {
        return Stream.of(Files.readString(Path.of("src/test/resources/ide/fixes.txt")).split("\n\n")).skip(1)
                .map(text -> text.lines().toList());
    }

    @ParameterizedTest
    @MethodSource("fixes")
    void aFixMendsTheFile(List<String> example) {
        Editing editing = Editing.of(example.get(1));
        Action fix = editing.actions().stream().filter(action -> action.title().startsWith(example.get(0))).findFirst()
                .orElseThrow(() -> new AssertionError(editing.analysis().diagnostics() + " " + editing.actions()));
        Editing after = editing.after(fix.edits());

        assertEquals(example.get(2), after.file().text().replaceAll("\\s+", " "));
        assertEquals(List.of(), after.analysis().diagnostics());
    }

    @Test
    void aMethodIsCreatedInTheFileOfItsClass() {
        String tool = "package p;\n\npublic class Tool {\n    int size;\n}\n";
        Action fix = Editing.of("class Main { int n = p.Tool.cou§nt(java.util.List.of(1)); }").with("Tool.java", tool)
                .actions().stream().filter(action -> action.elsewhere().isPresent()).findFirst().orElseThrow();

        assertEquals("""
                package p;

                import java.util.List;

                public class Tool {
                    int size;

                    public static int count(List<Integer> list) {
                        throw new UnsupportedOperationException("Not written yet");
                    }
                }
                """, Edit.apply(tool, fix.edits()));
    }

    @Test
    void importsAreOrganised() {
        Editing editing = Editing.of("""
                package p;

                import org.w3c.dom.Node; // for the link
                // Stays.
                import java.util.*;
                import java.io.File;
                import static java.lang.Math.max;
                import static java.lang.Math.min;

                /** See {@link Node}. */
                class Main { Path path; boolean f(Object o) { return o is Set<?> && $"{max(1, 2)}{Map.of()}" is []; } }
                """);
        ImportOrganizer organizer = new ImportOrganizer(editing.analysis(), ImportOrganizer.DEFAULT_ORDER);
        Editing after = editing.after(organizer.edits(List.of()));

        assertEquals("""
                package p;

                import static java.lang.Math.max;

                import java.nio.file.Path;
                // Stays.
                import java.util.Map;
                import java.util.Set;

                import org.w3c.dom.Node; // for the link

                """, after.file().text().substring(0, after.file().text().indexOf("/**")));
        assertEquals(List.of(), new ImportOrganizer(after.analysis(), ImportOrganizer.DEFAULT_ORDER).edits(List.of()));
    }

    @Test
    void whatIsNeverReadIsPointedOut() {
        Analysis analysis = Editing.of("""
                import java.io.*;
                import java.util.*;
                import java.time.Year;
                class Main {
                    boolean f(Object o, List<?> unusedParameter) {
                        int inHole = 1, written = 2;
                        final int inPattern = 3;
                        @SuppressWarnings("unused") int excused;
                        written = 4;
                        return $"{inHole}".length() is inPattern;
                    }
                }""").analysis();

        assertEquals(List.of("import java.io.*;", "import java.time.Year;", "written"),
                analysis.facts().unused().stream().map(unused -> unused.region().in(analysis.file().text())).toList());
    }

    @Test
    void anImportOfAllMembersIsUnusedIfItsTypeIsKnownAndNoneIsNamed() {
        String used = """
                import static java.time.DayOfWeek.*;
                import static java.util.GregorianCalendar.*;
                import static missing.Type.*;

                import java.util.Map.*;
                """;
        String rest = "class Main { Entry<?, ?> entry; boolean f(Object o, int length) { return o is MONDAY"
                + " && $\"{JUNE}{length}{Math.abs(1)}\" is []; } }";
        Editing editing = Editing.of("import static java.lang.Math.*;\nimport static java.lang.String.*;\n" + used
                + "import java.lang.Thread.*;\n" + rest);

        assertEquals(List.of("import static java.lang.Math.*;", "import static java.lang.String.*;",
                "import java.lang.Thread.*;"), editing.analysis().facts().unused().stream()
                        .map(unused -> unused.region().in(editing.file().text())).toList());
        assertEquals(used + rest, editing.after(
                new ImportOrganizer(editing.analysis(), ImportOrganizer.DEFAULT_ORDER).edits(List.of())).file().text());
    }

    @Test
    void tasksAreFoundInCommentsOnly() {
        assertEquals(List.of("LATER one", "LATER: two"), Remarks.tasks(Program.source("A.rdsl",
                "class A { // LATER one\n String s = \"LATER\"; /* LATER: two */ /* LATERAL */ }"), List.of("LATER"))
                .stream().map(Remarks.Task::text).toList());
    }

    @Test
    void completionOverridesAMethod() {
        Editing editing = Editing.of("class Base { protected int read(out int n) { n = 0; return 0; } }\n"
                + "class Main extends Base {\n    rea§\n}");

        assertEquals("@Override\n    protected int read(out int n) {\n        return super.read(out n);\n    }",
                Completions.at(editing.project(), editing.file(), editing.caret()).stream()
                        .filter(proposal -> proposal.detail().equals("override Base")).findFirst().orElseThrow()
                        .plainText(editing.file()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            sum(out var n, 1, use(2), §       | 3 sum(out int total, params ReadOnlySpan<int> all)
            sum(out var n, text[1..§].length()); | 1 sum(out int total, params ReadOnlySpan<int> all)
            use(new Main(§));                 | 0 Main(String text)
            """)
    void parameterHintsShowTheDeclaration(String statement, String hint) {
        Editing editing = Editing.of("""
                class Main {
                    Main(String text) { }
                    static void sum(out int total, params ReadOnlySpan<int> all) { total = 0; }
                    static int use(Object value) { return 0; }
                    void f(String text) {
                        %s
                    }
                }""".formatted(statement));
        ParameterHints hints = ParameterHints.at(editing.project(), editing.file(), editing.caret()).orElseThrow();

        assertEquals(hint, hints.argument() + " " + hints.signatures().get(0).label());
    }
}
