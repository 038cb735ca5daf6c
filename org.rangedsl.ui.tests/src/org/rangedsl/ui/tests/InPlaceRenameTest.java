package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Alt+Shift+R where it needs no dialog: on a local, and in Java on what a {@code .rdsl} file declares. */
class InPlaceRenameTest {
    private static final String BODY = "var ¦rest = text[1..]; return $\"{rest}{rest.length()}{size}\";";

    @RegisterExtension
    final Workspace workspace = new Workspace();

    private OpenEditor startOnALocal() throws Exception {
        OpenEditor editor = workspace.open("src/Demo.rdsl",
                "class Demo {\n    int size;\n    Object run(String text) {\n        " + BODY + "\n    }\n}\n");
        editor.select("rest");
        Keys.press("Alt+Shift+R");
        return editor;
    }

    private static void awaitUndoOfRename() throws Exception {
        Ui.awaitEquals("Rename", RefactoringCore.getUndoManager()::peekUndoName);
    }

    @BeforeEach
    void forgetEarlierRefactorings() {
        RefactoringCore.getUndoManager().flush();
    }

    @Test
    void allUsesFollowTheTypingAndOneUndoTakesItBack() throws Exception {
        OpenEditor editor = startOnALocal();
        String before = editor.text();
        Keys.type("tail");
        assertEquals(before.replace("rest", "tail"), editor.text());

        Keys.press("Enter");
        awaitUndoOfRename();
        assertEquals(before.replace("rest", "tail"), editor.text());
        Keys.press("Ctrl+Z");
        Ui.awaitEquals(before, editor::text);
    }

    @Test
    void escapeLeavesTheFileAsItWas() throws Exception {
        OpenEditor editor = startOnALocal();
        String before = editor.text();
        Keys.type("tail");
        Keys.press("Esc");

        Ui.awaitEquals(before, editor::text);
        assertFalse(editor.part().isDirty());
    }

    @Test
    void aNameThatWouldHideAFieldIsNotTakenInSilence() throws Exception {
        OpenEditor editor = startOnALocal();
        String before = editor.text();
        Keys.type("size");

        Keys.inDialog("Rename", () -> Keys.press("Enter"), dialog -> {
            Ui.await(() -> Dialogs.textOf(dialog), said -> said.contains("'size'"));
            Keys.click(dialog, "Cancel");
        });
        assertEquals(before, editor.text());
    }

    @Test
    void theKeyAgainOpensTheDialog() throws Exception {
        OpenEditor editor = startOnALocal();
        Keys.type("tail");

        Keys.inDialog("Rename", () -> Keys.press("Alt+Shift+R"), dialog -> {
            assertEquals("tail", Keys.field(dialog, "New name:").getText());
            Keys.click(dialog, "OK");
        });
        editor.assertShows("var tail = text[1..]; return $\"{tail}{tail.length()}");
    }

    /** A question about a derived file would be an unexpected dialog. */
    @Test
    void javaRenamesWhatAnRdslFileDeclaresWithoutAQuestion() throws Exception {
        workspace.write("src/p/Box.rdsl", "package p;\nclass Box { static int count(String s) { return s[^1]; } }\n");
        String text = "package p;\nclass User { int own = Box.count(\"a\") + Box.count(\"b\"); int copy = own; }\n";
        IFile user = workspace.write("src/p/User.java", text);
        assertEquals(List.of(), workspace.errorsAfterBuild());
        ITextEditor java = (ITextEditor) IDE.openEditor(Ui.page(), user);

        java.selectAndReveal(text.indexOf("count"), "count".length());
        Keys.press("Alt+Shift+R");
        Keys.type("tally\n");
        awaitUndoOfRename();
        assertTrue(workspace.read("src/p/Box.rdsl").contains("int tally(String s)"));

        java.selectAndReveal(text.indexOf("Box"), "Box".length());
        Keys.menu("Refactor", "Rename...");
        Keys.type("Bag\n");
        Ui.awaitEquals(true, workspace.file("src/p/Bag.rdsl")::exists);
        assertEquals(List.of(), workspace.errorsAfterBuild());

        // What Java declares is left to the Java tools.
        workspace.awaitIndexes();
        java.selectAndReveal(text.indexOf("own"), "own".length());
        Keys.press("Alt+Shift+R");
        Keys.type("mine\n");
        Ui.await(RefactoringCore.getUndoManager()::peekUndoName, "Rename Field"::equals);
        Ui.page().saveAllEditors(false);
        assertEquals(text.replace("Box.count", "Bag.tally").replace("own", "mine"), workspace.read("src/p/User.java"));
    }
}
