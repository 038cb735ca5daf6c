package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.ide.analysis.Action;

/** Each fix and assist gives code that compiles, and an assist is withheld where the meaning would change. */
class ActionsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            use(names.g§et(names.size() - 1));                      | use(names[^1]);
            use(text.ch§arAt(text.length() - LIMIT));               | use(text[^LIMIT]);
            numbers[§numbers.length - 2] = 0;                       | numbers[^2] = 0;
            use(text.sub§string(counter + 1, text.length() - 1));   | use(text[counter + 1..^1]);
            use(text.strip().sub§string(0, counter >> 1));          | use(text.strip()[..(counter >> 1)]);
            use(text.sub§string(2));                                | use(text[2..]);
            use(this.label.sub§string(1, this.label.length() - 1)); | use(this.label[1..^1]);
            label.sub§string(text.length(), label.length()).strip(); | label[text.length()..label.length()].strip();
            use(text?.strip().sub§string(1));                       | use(text?.strip()[1..]);
            while (any inst§anceof int[]) use(((int[]) any)[0]);    | while (any is int[] array) use(array[0]);
            if (any inst§anceof Box) assert((Box) any).isFlat();    | if (any is Box box) assert box.isFlat();
            if (any inst§anceof Box) names.sort((a, b) -> ((Box) any).width()); \
            | if (any is Box box) names.sort((a, b) -> box.width());
            use(size + "§" + text.length() + counter + names);      | use($"{size}{text.length()}{counter}{names}");
            use(label §!= null ? label : text);                     | use(label ?? text);
            use(text §== null ? null : text.strip().chars());       | use(text?.strip().chars());
            use(names §!= null ? names.size() : 0);                 | use(names?.size() ?? 0);
            if (names §!= null) { names.clear(); }                  | names?.clear();
            if (label §== null) label = text;                       | label ??= text;
            for (int i§ = 1; i < numbers.length - 1; i++) use(i);   | for (int i : 1..numbers.length - 1) use(i);
            use(String.for§mat("%-4s%02X%%", text, counter));       | use($"{text,-4}{counter:X2}%");
            if (!(any inst§anceof Box)) return; use((Box) any);     | if (any is not Box box) return; use(box);
            use("§" + new java.util.HashMap<Box, Box>());           | use($"{new java.util.HashMap<Box, Box>()}");
            if (any inst§anceof Box) { Box b = (Box) any; use(b); } | if (any is Box b) { use(b); }
            use(any inst§anceof Box && ((Box) any).isFlat());       | use(any is Box box && box.isFlat());
            if (any inst§anceof String s) use(s);                   | if (any is String s) use(s);
            use("{" + te§xt + "} " + (counter + 1));                | use($"{{{text}}} {counter + 1}");
            use(1 + counter + "§" + (any == null ? 'a' : 'b'));     | use($"{1 + counter}{(any == null ? 'a' : 'b')}");
            """)
    void anAssistRewrites(String before, String after) {
        Editing editing = Editing.inMethod(before);
        Editing edited = editing.after(editing.actions().get(0).edits());
        assertEquals(Editing.inMethod(after).file().text(), edited.file().text());
        assertEquals(List.of(), edited.analysis().diagnostics());
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "use(names.g§et(text.length() - 1));",
        "use(names.g§et(names.size() - counter));",
        "use(List.copyOf(names).g§et(List.copyOf(names).size() - 1));",
        "java.util.Map<Integer, String> map = null; use(map.g§et(map.size() - 1));"})
    void anIndexThatMayNotCountFromTheEndOnlyGetsBrackets(String code) {
        assertEquals(List.of(true), Editing.inMethod(code).actions().stream()
                .map(action -> action.title().endsWith("with brackets")).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "names.g§et(names.size() - 1);",
        "use(new StringBuilder().sub§string(1));",
        "if (any inst§anceof Box) { any = null; use((Box) any); }",
        "if (any inst§anceof Box) { } else { use((Box) any); }",
        "if (any inst§anceof Integer counter) { } use(counter);",
        "if (any inst§anceof /* why */ String s) use(s);",
        "use(names.g§et(/* why */ names.size() - 1));",
        "StringBuilder log = new StringBuilder(); use(log + \"§\" + log.append(1));",
        "class A { void to(String s) { } } class B extends A { { to(\"a\" §+ text); }"
                + " void to(ValueFormattableString s) { } }",
        "use(\"a\" §+ LIMIT);",
        "use(names + \"§\" + counter);",
        "Object number = any inst§anceof Integer ? (Integer) any : 2.5;",
        "use(String.for§mat(\"%d\", counter));",
        "use(String.for§mat(\"%s\", any));",
        "use(text §!= null ? text.strip() : label);",
        "use(names §== null ? null : names.size());",
        "for (int i§ = 0; i < names.size(); i++) use(i);",
        "if (any inst§anceof Box) use(new Main() { Object lid = (Box) any; });",
        "use(\"a\" /* why */ §+ text);",
        "class Log { void to(String s) { } void to(ValueFormattableString s) { } } new Log().to(\"a\" §+ text);"})
    void noAssistIsOffered(String code) {
        Editing editing = Editing.inMethod(code);
        assertEquals(List.of(), editing.analysis().diagnostics());
        assertEquals(List.of(), editing.actions());
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "Range range = 1..counter §- 1;",
        "use($\"{any == null ? §1 : 2}\");",
        "Span<int> rest = numbers§[1..];",
        "use(swi§tch (shape) { case Circle(_) -> 1; });",
        "use(switch (shape) { case Circle(_) -> 1; case Cir§cle(> 1) -> 2; default -> 3; });",
        "use(new Array§Deque<String>());"})
    void aFixRemovesItsDiagnostic(String code) {
        Editing editing = Editing.inMethod(code);
        assertFalse(editing.analysis().diagnostics().isEmpty());
        Action fix = editing.actions().get(0);
        assertEquals(Action.Kind.FIX, fix.kind());
        assertEquals(List.of(), editing.after(fix.edits()).analysis().diagnostics());
    }

    @Test
    void aVariableThatIsCountedUpKeepsItsDeclaration() {
        String code = "if (any inst§anceof Integer) for (int i : 0..2) { Integer n = (Integer) any; use(++n); }";
        Editing editing = Editing.inMethod(code);
        String after = editing.after(editing.actions().get(0).edits()).file().text();
        assertTrue(after.contains("is Integer integer) for (int i : 0..2) { Integer n = integer; use(++n); }"), after);
    }

    @Test
    void aConcatenationStaysOneArgumentOfAFormattableStringInAnotherFile() {
        Editing editing = Editing.inMethod("Log.last = \"a\" §+ text;")
                .with("Log.rdsl", "class Log { static FormattableString last; }");
        assertEquals(List.of(), editing.actions());
    }

    @Test
    void importsOfferTheProjectsOwnTypesFirst() {
        Editing editing = Editing.of("package p;\r\n\r\nclass Main { Da§te date; }")
                .with("Date.java", "package q; public class Date { }");
        assertEquals(List.of("Import q.Date", "Import java.util.Date", "Import java.sql.Date"),
                editing.actions().stream().map(Action::title).toList());
        assertEquals("package p;\r\n\r\nimport q.Date;\r\n\r\nclass Main { Date date; }",
                editing.after(editing.actions().get(0).edits()).file().text());
    }

    @Test
    void aTypeThatIsNotPublicIsNotImported() {
        Editing editing = Editing.of("class Main { boolean b = new Object() is Hid§den; }")
                .with("Hidden.java", "package q; class Hidden { }")
                .with("r/Hidden.java", "package r; public class Hidden { }");
        assertEquals(List.of("Import r.Hidden"), editing.actions().stream().map(Action::title).toList());
    }
}
