package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Change Method Signature and Inline, by their keys and menus in the editors of both languages. */
class MethodDialogsTest {
    private static final String SIGNATURE = "Change Method Signature";
    private static final String TOOL = """
            package p;

            public class Tool {
                public static int twice(int n) {
                    return n * 2;
                }

                static int own(int n) {
                    return Box.count("ab", n);
                }
            }
            """;

    @RegisterExtension
    final Workspace workspace = new Workspace();
    private Map<String, String> before;

    @BeforeEach
    void writeTheProject() throws Exception {
        workspace.write("src/p/Tool.java", TOOL);
        workspace.write("src/p/Box.rdsl", """
                package p;

                public class Box {
                    public static int count(String text, int from) {
                        return text.length() - from;
                    }

                    String show(String text) {
                        return $"{Tool.twice(count(text[1..], 0))}";
                    }
                }
                """);
        assertEquals(List.of(), workspace.errorsAfterBuild());
        before = workspace.sources();
    }

    private void open(String name, String selected) throws Exception {
        ITextEditor editor = (ITextEditor) IDE.openEditor(Ui.page(), workspace.file("src/p/" + name));
        editor.selectAndReveal(workspace.read("src/p/" + name).indexOf(selected), 0);
    }

    /** One undo takes it all back. */
    private void assertChanged(String inTool, String inBox) throws Exception {
        Ui.page().saveAllEditors(false);
        assertTrue(workspace.read("src/p/Tool.java").contains(inTool), workspace.read("src/p/Tool.java"));
        assertTrue(workspace.read("src/p/Box.rdsl").contains(inBox), workspace.read("src/p/Box.rdsl"));
        assertEquals(List.of(), workspace.errorsAfterBuild());
        Ui.page().closeAllEditors(false);
        Refactor.undo();
        workspace.build();
        assertEquals(before, workspace.sources());
    }

    @Test
    void changesASignatureFromRangeDsl() throws Exception {
        open("Box.rdsl", "count");

        Keys.inDialog(SIGNATURE, () -> Keys.press("Alt+Shift+C"), dialog -> {
            Keys.type("rest");
            Keys.click(dialog, "Down");
            Keys.click(dialog, "Add");
            Keys.type("boolean\tloud\tfalse\n");
            Keys.click(dialog, "OK");
        });

        assertChanged("Box.rest(n, \"ab\", false)", "int rest(int from, String text, boolean loud)");
    }

    @Test
    void changesASignatureFromJava() throws Exception {
        open("Tool.java", "n * 2");
        Keys.inDialog(SIGNATURE, () -> Keys.menu("Refactor", SIGNATURE + "..."), dialog -> {
            Keys.click(dialog, "Add");
            Keys.type("long\tscale\t1\n");
            Keys.click(dialog, "OK");
        });
        assertChanged("twice(int n, long scale)", "{Tool.twice(count(text[1..], 0), 1)}");

        open("Tool.java", "count");
        Keys.inDialog(SIGNATURE, () -> Keys.press("Alt+Shift+C"), dialog -> {
            Keys.click(dialog, "Down");
            Keys.click(dialog, "OK");
        });
        assertChanged("Box.count(n, \"ab\")", "count(0, text[1..])");
    }

    @Test
    void inlinesAMethodFromRangeDsl() throws Exception {
        open("Box.rdsl", "count");

        Keys.inDialog("Inline Method", () -> Keys.press("Alt+Shift+I"), dialog -> Keys.click(dialog, "OK"));

        assertFalse(workspace.read("src/p/Tool.java").contains("count"));
        assertChanged("return \"ab\".length() - n;", "public class Box {\n    String show(");
    }

    @Test
    void inlinesAMethodFromJava() throws Exception {
        open("Tool.java", "twice");
        Keys.inDialog("Inline Method", () -> Keys.contextMenu("Refactor", "Inline..."),
                dialog -> Keys.click(dialog, "OK"));
        assertChanged("public class Tool {\n    static int own(", "{count(text[1..], 0) * 2}");

        open("Tool.java", "count");
        Keys.inDialog("Inline Method", () -> Keys.press("Alt+Shift+I"), dialog -> {
            assertTrue(Keys.button(dialog, "Only the selected invocation").getSelection());
            Keys.click(dialog, "OK");
        });
        assertChanged("return \"ab\".length() - n;", "int count(String text, int from)");
    }

    @Test
    void aMethodThatOnlyJavaKnowsIsLeftToTheJavaTools() throws Exception {
        workspace.awaitIndexes();
        open("Tool.java", "own");

        Keys.inDialog(SIGNATURE, () -> Keys.press("Alt+Shift+C"), dialog -> {
            assertEquals(1, Ui.controls(dialog, TabFolder.class).size() + Ui.controls(dialog, CTabFolder.class).size());
            Keys.click(dialog, "Cancel");
        });
    }
}
