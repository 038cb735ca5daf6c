package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The three Extract dialogs, by their keys and menus. The name is typed as soon as the dialog is there. */
class ExtractDialogsTest {
    private static final String ALL = "Replace all occurrences";

    @RegisterExtension
    final Workspace workspace = new Workspace();

    @Test
    void aStringForASpanParameterGetsAStringVariableEverywhere() throws Exception {
        OpenEditor editor = workspace.openMethod("String text",
                "ReadOnlySpan<char> span = text; return span.indexOf(text.trim()) + text.trim().length();")
                .select("text.trim()");

        Keys.inDialog("Extract Local Variable", () -> Keys.press("Alt+Shift+L"), dialog -> Keys.type("cut\n"));

        assertHas(editor, "String cut = text.trim(); return span.indexOf(cut) + cut.length();");
    }

    @Test
    void aConstantReplacesOnlyTheSelectionIfTheBoxIsCleared() throws Exception {
        OpenEditor editor = workspace.openMethod("int n", "return n * 60 + 60;").select("60");

        Keys.inDialog("Extract Constant", () -> Keys.menu("Refactor", "Extract Constant..."), dialog -> {
            Keys.type("MINUTE");
            assertTrue(Keys.button(dialog, ALL).getSelection());
            Keys.click(dialog, ALL);
            Keys.click(dialog, "OK");
        });

        assertHas(editor, "private static final int MINUTE = 60;");
        assertHas(editor, "return n * MINUTE + 60;");
    }

    @Test
    void aMethodServesTheSameCodeWithOtherVariables() throws Exception {
        OpenEditor editor = workspace.openMethod("String a, String b", "return a[1..^1] + b[1..^1];")
                .select("a[1..^1]");

        Keys.inDialog("Extract Method", () -> Keys.press("Alt+Shift+M"), dialog -> Keys.type("inner\n"));

        assertHas(editor, "return inner(a) + inner(b);");
    }

    @Test
    void aChangeOfMeaningIsShownBeforeAnythingChanges() throws Exception {
        OpenEditor editor = workspace.openMethod("String text", "return text != null && text.isEmpty();")
                .select("text.isEmpty()");
        String before = editor.text();

        Keys.inDialog("Extract Local Variable", () -> Keys.press("Alt+Shift+L"), dialog -> {
            Keys.inDialog("Extract Local Variable", () -> Keys.type("isEmpty\n"), warning -> {
                assertTrue(Dialogs.textOf(warning).contains("where it is now skipped"), Dialogs.textOf(warning));
                Keys.click(warning, "Cancel");
            });
        });

        assertEquals(before, editor.text());
    }

    private static void assertHas(OpenEditor editor, String code) throws Exception {
        Ui.await(() -> editor.text().replaceAll("\\s+", " "), text -> text.contains(code));
    }
}
