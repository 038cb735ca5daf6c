package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The editor under real keys, menus and dialogs. */
class KeysTest {
    @RegisterExtension
    final Workspace workspace = new Workspace();

    @Test
    void typesAlsoWhileProposalsAreShown() throws Exception {
        OpenEditor editor = workspace.openMethod("String text", "¦");
        Keys.type("return $\"A{text[^1]}\" + text.");
        Keys.press("Ctrl+Space");
        Ui.popupWith("toUpperCase");
        Keys.type("hashC");
        Keys.press("Enter");
        editor.assertShows("return $\"A{text[^1]}\" + text.hashCode()");
    }

    @Test
    void reachesACommandByItsKeyAndByBothMenus() throws Exception {
        OpenEditor editor = workspace.openMethod("", "¦return 1;");
        Keys.press("Ctrl+Shift+C");
        assertTrue(editor.text().contains("//"), editor.text());
        Keys.menu("Source", "Toggle Comment");
        assertFalse(editor.text().contains("//"), editor.text());
        Keys.contextMenu("Source", "Toggle Comment");
        assertTrue(editor.text().contains("//"), editor.text());
    }

    @Test
    void worksADialogAndGoesOnInTheEditor() throws Exception {
        OpenEditor editor = workspace.openMethod("", "return 1;");
        assertThrows(AssertionError.class, () -> Keys.inDialog("Go to Line", () -> Keys.press("Ctrl+L"),
                dialog -> Keys.field(dialog, "No such label")));
        Keys.inDialog("Go to Line", () -> Keys.press("Ctrl+L"), dialog -> Keys.type("2\n"));
        assertEquals(1, editor.part().selection().getStartLine());
        Keys.inDialog("Go to Line", () -> Keys.menu("Navigate", "Go to Line..."), dialog -> {
            Keys.type("3");
            Keys.click(dialog, "Go to Line");
        });
        Keys.press("End");
        Keys.type(" // one");
        editor.assertShows("return 1; // one¦");
    }
}
