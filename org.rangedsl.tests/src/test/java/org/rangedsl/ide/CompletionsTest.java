package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangedsl.ide.completion.Completions;
import org.rangedsl.ide.completion.Proposal;
import org.rangedsl.ide.navigation.HoverProvider;
import org.rangedsl.ide.text.Edit;

/** Completion in code as it is while somebody types it. */
class CompletionsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            text.§                                                   | length()         | valueOf(int)
            String.§                                                 | valueOf(int)     | length()
            names[^1].toUpC§                                         | toUpperCase()    | toString()
            use(names[1..].get(0).§                                  | strip()          | size()
            if (numbers[..2].§                                       | length           | length()
            text?.§                                                  | strip()          | value
            names?[0].§                                              | strip()          | size()
            java.util.Map.of(1L, text)[1].§                          | strip()          | size()
            text ??= te§                                             | text             | names
            use((text ?? throw new Error()).§                        | strip()          | size()
            use(text ?? throw new IllegalSt§);                       | IllegalStateException | String
            for (var part : ReadOnlySpan.of(text).split(',')) part.§ | trimEnd()        | strip()
            names.forEach(name -> use(name.§));                      | strip()          | size()
            names.forEach(name -> use(§                              | name             | $caret
            names.stream().map(String::str§)                         | strip()          | length()
            int before; § int later;                                 | before           | later
            cou§                                                     | counter          | text
            if (any is String found && fo§)  { }                     | found            | text
            if (shape is Box(var across, _)) { use(acr§); }          | across           | any
            if (shape is Box { lid: var top }) top.§                 | radius()         | width()
            if (shape is Box { § }) { }                              | flat             | hashCode
            if (shape is Box { width: 1, lid.§ }) { }                | radius           | width
            if (shape is Box { lid: { ra§ } }) { }                   | radius           | width
            use(switch (shape) { case Circle c -> c.§; });           | radius()         | width()
            switch (size) { case § }                                 | LARGE            | text
            switch (shape) { case § }                                | Circle           | text
            use($"{te§}");                                           | text             | names
            use($"a {names[0].§,5} b");                              | strip()          | size()
            use($"a {te§ b");                                        | text             | names
            use($"a {names[0].§                                      | strip()          | size()
            Span<int> window = numbers; window.§                     | reverse()        | strip()
            for (var (key, value) : java.util.Map.of("", 1).entrySet()) value.§ | intValue() | strip()
            for (int i : 0..3) { use(§); }                           | i                | $caret
            java.util.§                                              | concurrent       | String
            for (var line : Span.of(new byte[1]).lines()) line.§     | getIntLE(int)    | endOfLine(int)
            if (ReadOnlySpan.of(text).split('=') is [var key, _]) key.§ | isBlank()     | afterLine(int)
            new TextMap<String>().§                                  | get(ReadOnlySpan<byte>) | table()
            Bloc§                                                    | Blocks           | BlockReader
            ReadOnlyS§                                               | ReadOnlySpan     | String
            fo§                                                      | for - over a range | text
            """)
    void proposes(String code, String wanted, String unwanted) {
        List<String> labels = labels(Editing.inMethod(code));
        assertTrue(labels.stream().anyMatch(label -> withoutNames(label).equals(wanted)), labels.toString());
        assertFalse(labels.stream().anyMatch(label -> withoutNames(label).equals(unwanted)), labels.toString());
    }

    @ParameterizedTest
    @CsvSource(quoteCharacter = '`', value = {"// te§", "use(\"te§\");", "use($\"te§ {any}\");", "use(12§);",
        "use(1.§);"})
    void proposesNothingInCommentsAndLiterals(String code) {
        assertEquals(List.of(), labels(Editing.inMethod(code)));
    }

    @Test
    void aStaticMethodSeesNoInstanceMembers() {
        assertEquals(List.of("counted"),
                labels(Editing.of("class Main { int counter; static int counted; static void m() { counte§ } }"))
                        .stream().filter(label -> label.startsWith("c")).toList());
    }

    @Test
    void ofTwoOverloadsTheShorterComesFirst() {
        assertEquals(List.of("add(String)", "add(int, String)"), labels(Editing.inMethod("names.add§")).stream()
                .limit(2).map(CompletionsTest::withoutNames).toList());
    }

    @Test
    void errorsInOtherMethodsDoNotMatter() {
        assertTrue(labels(Editing.of("class Main { void a() { int = ; if } void b(String text) { text[1..].§ } }"))
                .contains("strip()"));
    }

    @Test
    void showsTheMembersOfOtherFilesAsTheyAreWritten() {
        Editing editing = Editing.of("class Main { void m(Tool tool) { tool.su§ } }").with("Tool.rdsl",
                "class Tool { int sum(out String text, params ReadOnlySpan<int> values) { text = \"\"; return 0; }"
                        + " private void surprise() { } }");
        assertEquals(List.of("sum(out String text, params ReadOnlySpan<int> values)"), labels(editing));
        assertEquals("sum(out var text, values)", proposals(editing).get(0).plainText(editing.file()));
    }

    @Test
    void theRuntimeExplainsItsMembers() {
        Editing editing = Editing.inMethod("use(Span.of(new byte[4]).getIntLE(0));");
        int offset = editing.file().text().indexOf("getIntLE");
        String doc = HoverProvider.withLibraryJavadoc(editing.analysis(), offset).orElseThrow().doc().text();
        assertTrue(doc.startsWith("Reads a little-endian"), doc);
    }

    @Test
    void aTypeBringsItsImportUnlessItsNameIsTaken() {
        Editing editing =
                Editing.of("package p;\n\nimport java.io.File;\nimport java.util.Map;\n\nclass Main { ArrayLi§ }");
        Proposal first = proposals(editing).get(0);
        List<Edit> edits = new ArrayList<>(first.imports());
        edits.add(new Edit(first.replaced(), first.plainText(editing.file())));
        assertEquals("package p;\n\nimport java.io.File;\nimport java.util.ArrayList;\nimport java.util.Map;\n\n"
                + "class Main { ArrayList }", editing.after(edits).file().text());
        assertEquals(List.of("List", "java.awt.List"), proposals(Editing.inMethod("List§")).stream()
                .filter(proposal -> proposal.label().equals("List")).map(Proposal::snippet).toList());
    }

    @Test
    void aTemplateAsPlainTextIsIndentedLikeItsFile() {
        Editing editing = Editing.of("class Main {\r\n  void m() {\r\n    fo§\r\n  }\r\n}");
        assertEquals(List.of("for (int i : 0..count) {\r\n      \r\n    }"), proposals(editing).stream()
                .filter(proposal -> proposal.label().endsWith("over a range"))
                .map(proposal -> proposal.plainText(editing.file())).toList());
    }

    /** Whether the JDK's class files hold the names of parameters differs between vendors. */
    private static String withoutNames(String label) {
        return label.replaceAll("(?<!,) \\w+(?=[,)])", "");
    }

    private static List<Proposal> proposals(Editing editing) {
        return Completions.at(editing.project(), editing.file(), editing.caret());
    }

    private static List<String> labels(Editing editing) {
        return proposals(editing).stream().map(Proposal::label).toList();
    }
}
