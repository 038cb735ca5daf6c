package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.analysis.SemanticColours;
import org.rangedsl.ide.navigation.Hover;
import org.rangedsl.ide.navigation.HoverProvider;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.navigation.Navigation;
import org.rangedsl.ide.navigation.References;

/** Diagnostics, hover, open declaration, references and colours. */
class NamesTest {
    private static final String TOOL = """
            class Tool {
                /**
                 * Adds {@code values}.
                 */
                static int sum(params ReadOnlySpan<int> values) { return 0; }
                static int sum(String text) { return sum(1, 2); }
            }""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            use(te§xt[^1]);                                  | Main:11:text    | String text
            use($"{cou§nter:D3}");                           | Main:8:counter  | int Main.counter
            use(LI§MIT);                                     | Main:9:LIMIT    | int Main.LIMIT = 3
            if (any is String found) use(fou§nd);            | Main:12:found   | String found
            if (shape is Box(var un§used, _)) { }            | Main:12:unused  | int unused
            if (shape is Bo§x(_, _)) { }                     | Main:6:Box      | record Main.Box(int width, Circle lid)
            if (shape is Box { lid.rad§ius: > 1 }) { }       | Main:5:radius   | double Circle.radius
            if (shape is Box { fl§at: true }) { }            | Main:6:isFlat   | boolean Box.isFlat()
            if (size is LAR§GE or SMALL) { }                 | Main:7:LARGE    | Size Size.LARGE
            for (int i : 0..3) use(§i);                      | Main:12:i       | int i
            Span<int> window = numbers; use(win§dow[0]);     | Main:12:window  | Span<int> window
            use(Tool.su§m(1, 2, 3)); | Tool:5:sum | int Tool.sum(params ReadOnlySpan<int> values)
            use(Tool.su§m(text));                            | Tool:6:sum      | int Tool.sum(String text)
            use(new Hel§per(1));                             | Helper:3:Helper | Helper(int size)
            use(text?.str§ip());                 | java.lang.String#strip[]    | String String.strip()
            text ??= names?[0] ?? throw new Error(te§xt);    | Main:11:text    | String text
            use(te§xt.length() +);                           | Main:11:text    | String text
            """)
    void aNameLeadsToItsDeclaration(String code, String declaration, String signature) {
        Editing editing = Editing.inMethod(code).with("Tool.rdsl", TOOL)
                .with("Helper.java", "class Helper {\n    Helper(String name) { }\n    Helper(int size) { }\n}");
        Analysis analysis = editing.analysis();
        assertEquals(declaration,
                editing.describe(Navigation.declaration(analysis, editing.caret()).orElseThrow().target()));
        assertEquals(signature, HoverProvider.at(analysis, editing.caret()).orElseThrow().signature());
    }

    @Test
    void hoverShowsJavadocFromAnotherFile() {
        Editing editing = Editing.inMethod("Tool.su§m();").with("Tool.rdsl", TOOL);
        assertEquals("Adds {@code values}.", HoverProvider.at(editing.analysis(), editing.caret()).orElseThrow()
                .doc().text());
    }

    @Test
    void hoverOnTheNullOperatorsShowsTheirTypesAndTheirJava() {
        Map.of("use(text ?§?= \"a\");", List.of("String", "text = \"a\""),
                "use(text ?§? throw new Error());", List.of("String", "throw new Error()"),
                "use(numbers?§[0]);", List.of("Integer", "numbers == null ? null : numbers[0]"),
                "use(java.util.Map.of(1L, text)§[1]);", List.of("String", ".get((long) 1)")).forEach((code, shown) -> {
                    Editing editing = Editing.inMethod(code);
                    Hover hover = HoverProvider.at(editing.analysis(), editing.caret()).orElseThrow();
                    assertEquals(shown.get(0), hover.signature(), code);
                    assertTrue(hover.java().contains(shown.get(1)), hover.java());
                });
    }

    @Test
    void hoverOnAConstructShowsItsTypeAndItsJava() {
        Editing editing = Editing.inMethod("use(1 + numbers[§^1]);");
        Hover hover = HoverProvider.at(editing.analysis(), editing.caret()).orElseThrow();
        assertEquals(List.of("numbers[^1]", "int", "numbers[numbers.length - 1]"),
                List.of(hover.region().in(editing.file().text()), hover.signature(), hover.java()));
    }

    @Test
    void variablesOfOneNameInTwoArmsAreKeptApart() {
        Editing editing = Editing.inMethod("""
                use(switch (shape) {
                    case Circle(var part) -> part;
                    case Box(var pa§rt, _) when part > 0 ->
                        part;
                    default -> 0;
                });""");
        assertEquals(List.of("Main:14:part", "Main:14:part", "Main:15:part"), references(editing));
    }

    @Test
    void referencesCrossFilesLanguagesAndOverrides() {
        Editing editing = Editing.of("interface Main {\n    int si§ze();\n}")
                .with("Impl.rdsl", "class Impl implements Main {\n    public int size() { return 0; }\n"
                        + "    boolean empty = this is { size: 0 };\n    int other = java.util.List.of().size();\n}")
                .with("User.java", "class User {\n    java.util.function.IntSupplier size = new Impl()::size;\n}");
        assertEquals(List.of("Main:2:size", "Impl:2:size", "Impl:3:size", "User:2:size"), references(editing));
    }

    @Test
    void namesAreColouredByWhatTheyMean() {
        Editing editing =
                Editing.of("class Main { int n; static int f(int p) { var v = p; return f($\"{v}\".length()); } }");
        assertEquals("[Main TYPE, n FIELD, f STATIC_METHOD, p PARAMETER, v LOCAL, p PARAMETER, f STATIC_METHOD,"
                + " v LOCAL, length METHOD]", SemanticColours.of(editing.analysis()).stream()
                .map(colour -> colour.region().in(editing.file().text()) + " " + colour.style()).toList().toString());
    }

    @Test
    void diagnosticsIncludeTheJavaCompilers() {
        List<String> found = Editing.inMethod("String last = text[^1];").analysis().diagnostics().stream()
                .map(Object::toString).toList();
        assertEquals(1, found.size(), found.toString());
        assertTrue(found.get(0).matches("Main.rdsl:12:.*char cannot be converted to String \\[java]"), found.get(0));
    }

    @Test
    void anAnalysisCanBeCancelled() {
        Editing editing = Editing.inMethod("");
        assertThrows(CancellationException.class, () -> Analysis.of(editing.project(), editing.file(), () -> true));
    }

    private static List<String> references(Editing editing) {
        return References.find(Lookup.of(editing.analysis()), editing.caret()).stream().map(editing::describe).toList();
    }
}
