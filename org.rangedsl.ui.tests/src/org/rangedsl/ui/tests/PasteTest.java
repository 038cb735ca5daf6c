package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Copied code takes its imports along, between the editors of both languages. */
class PasteTest {
    private static final String CODE = "List<Date> days = new ArrayList<>(max(1, 2));";
    private static final String ORIGIN = """
            package p;

            import static java.lang.Math.*;

            import java.io.File;
            import java.sql.Date;
            import java.util.*;

            class Origin { File other; %s }
            """.formatted(CODE);
    private static final String EMPTY = "package q;\n\nclass Target { ¦ }\n";
    private static final String FILLED = """
            package q;

            import static java.lang.Math.max;

            import java.sql.Date;
            import java.util.ArrayList;
            import java.util.List;

            class Target { %s }
            """.formatted(CODE);

    @RegisterExtension
    final Workspace workspace = new Workspace();

    /** Opens a file of either language, and selects some text, or else puts the caret at its '¦'. */
    private ITextEditor open(String path, String text, String selection) throws CoreException {
        ITextEditor editor = (ITextEditor) IDE.openEditor(Ui.page(), workspace.write(path, text.replace("¦", "")));
        editor.selectAndReveal(text.indexOf(selection.isEmpty() ? "¦" : selection), selection.length());
        return editor;
    }

    private static String textOf(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput()).get();
    }

    private ITextEditor pasteInto(String path, String text) throws Exception {
        ITextEditor target = open(path, text, "");
        Keys.press("Ctrl+V");
        Ui.await(() -> textOf(target), pasted -> pasted.contains(CODE));
        return target;
    }

    @Test
    void betweenRangeDslFilesInOneStepOfUndo() throws Exception {
        open("src/p/Origin.rdsl", ORIGIN, CODE);
        Keys.press("Ctrl+X");
        ITextEditor target = pasteInto("src/q/Target.rdsl", EMPTY);
        assertEquals(FILLED, textOf(target));

        Keys.press("Ctrl+Z");
        Ui.awaitEquals(EMPTY.replace("¦", ""), () -> textOf(target));
    }

    @Test
    void fromJava() throws Exception {
        open("src/p/Origin.java", ORIGIN, CODE);
        Keys.press("Ctrl+C");

        assertEquals(FILLED, textOf(pasteInto("src/q/Target.rdsl", EMPTY)));
    }

    @Test
    void intoJava() throws Exception {
        open("src/p/Origin.rdsl", ORIGIN, CODE);
        Keys.menu("Edit", "Copy");
        ITextEditor target = pasteInto("src/q/Target.java", EMPTY);

        Ui.awaitEquals(FILLED, () -> textOf(target));
    }

    @Test
    void notIfTheJavaEditorIsSetNotTo() throws Exception {
        open("src/p/Origin.rdsl", ORIGIN, CODE);
        Keys.contextMenu("Copy");
        PreferenceConstants.getPreferenceStore().setValue(PreferenceConstants.EDITOR_IMPORTS_ON_PASTE, false);
        try {
            assertEquals(EMPTY.replace("¦", CODE), textOf(pasteInto("src/q/Target.rdsl", EMPTY)));
        } finally {
            PreferenceConstants.getPreferenceStore().setToDefault(PreferenceConstants.EDITOR_IMPORTS_ON_PASTE);
        }
    }
}
