package org.rangedsl.ide.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.text.Edit;

/** Brackets, quotes and holes while they are typed. */
class PairsTest {
    /** Types keys where the text has a '§', and marks the caret so in the result. */
    private static String type(String marked, String keys) {
        String text = marked.replace("§", "");
        int caret = marked.indexOf('§');
        for (char key : keys.toCharArray()) {
            TypingResult typed = BracketPairs.type(text, caret, key)
                    .orElse(new TypingResult(new Edit(Region.at(caret), String.valueOf(key)), 1));
            text = Edit.apply(text, List.of(typed.edit()));
            caret = typed.edit().region().start() + typed.caret();
        }
        return new StringBuilder(text).insert(caret, '§').toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            f§;          | (a[    | f(a[§]);
            s = §;       | "      | s = "§";
            s = §;       | $"a {  | s = $"a {§}";
            s = $"{a§}"; | [      | s = $"{a[§]}";
            s = "a§";    | ({     | s = "a({§";
            s = "a§;     | "      | s = "a"§;
            // a §       | ("     | // a ("§
            f§a;         | (      | f(§a;
            f§ a);       | (      | f(§ a);
            f(g(a§);     | )      | f(g(a)§);
            if (a) §     | {      | if (a) {§
            """)
    void closesOnlyWhatIsOpened(String before, String keys, String after) {
        assertEquals(after, type(before, keys));
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "f(a[1..^1], g(), \"(\", ')');",
        "s = $\"{a[^1],4:D2} {{b}} {f(\"c\")} {$\"{d}\"}\";",
        "s = \"\" + \"a\\\"b\" + \"\\\\\" + '\"' + '(';",
        "s = \"\"\"\n  a \"b\" (c)\n  \"\"\";",
        "s = $\"\"\"\n  {a} \"b\"\n  \"\"\";"})
    void whoeverTypesEveryCharacterGetsJustThose(String code) {
        assertEquals(code + "§\n", type("§\n", code));
    }
}
