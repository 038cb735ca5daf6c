package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.rangedsl.ui.assist.TextHover;

/** Completion, hovers, quick fixes and assists, through the editor's own pop-ups. */
class AssistTest {
    @RegisterExtension
    final Workspace workspace = new Workspace();

    private OpenEditor openMethod(String parameters, String body) throws CoreException {
        return workspace.open("src/Demo.rdsl",
                "class Demo {\n    Object run(" + parameters + ") {\n        " + body + "\n    }\n}\n");
    }

    /** Opens a list of proposals, and chooses the first whose label starts so. */
    private static void choose(OpenEditor editor, int operation, String label) throws Exception {
        editor.viewer().doOperation(operation);
        List<TableItem> rows = Ui.await(() -> Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.getParent() != null).flatMap(shell -> Ui.controls(shell, Table.class).stream())
                .flatMap(table -> Arrays.stream(table.getItems())).toList(),
                items -> items.stream().anyMatch(item -> item.getText().startsWith(label)));
        TableItem row = rows.stream().filter(item -> item.getText().startsWith(label)).findFirst().orElseThrow();
        row.getParent().setSelection(row);
        row.getParent().notifyListeners(SWT.DefaultSelection, new Event());
    }

    private static String hover(OpenEditor editor, String text) {
        return new TextHover(editor.part()).getHoverInfo2(editor.viewer(), new Region(editor.offsetOf(text), 0));
    }

    @Test
    void completesAMemberOfASliceAndSelectsItsArgument() throws Exception {
        OpenEditor editor = openMethod("String text", "return text[1..].rep¦");
        choose(editor, ISourceViewer.CONTENTASSIST_PROPOSALS, "repeat(");
        editor.type("3");
        assertTrue(editor.textWithCaret().contains("return text[1..].repeat(3¦)"), editor.textWithCaret());
    }

    @Test
    void completesATypeAndImportsIt() throws Exception {
        OpenEditor editor = openMethod("", "return new ConcurrentSkipListM¦");
        choose(editor, ISourceViewer.CONTENTASSIST_PROPOSALS, "ConcurrentSkipListMap");
        assertTrue(editor.text().startsWith("import java.util.concurrent.ConcurrentSkipListMap;\n"), editor.text());
        assertTrue(editor.textWithCaret().matches("(?s).*new ConcurrentSkipListMap[<>(]*¦.*"), editor.textWithCaret());
    }

    @Test
    void hoverShowsTheTypeTheJavadocAndTheJavaOfAConstruct() throws Exception {
        workspace.write("src/Data.java", "class Data { /** All {@code <rows>}. */ static int[] rows; }");
        OpenEditor editor = openMethod("int[] row", "return row[^1] + Data.rows.length;");
        assertTrue(hover(editor, "rows").matches("<b>.*int\\[] .*rows</b>.*All &lt;rows&gt;\\..*"),
                hover(editor, "rows"));
        assertTrue(hover(editor, "^1").contains("row[row.length - 1]"), hover(editor, "^1"));
    }

    @Test
    void hoverShowsAProblem() throws Exception {
        assertTrue(hover(openMethod("", "return missing;"), "missing").endsWith("[unresolved-name]"));
    }

    @Test
    void aQuickFixParenthesisesARange() throws Exception {
        OpenEditor editor = openMethod("int n", "return ¦1..n - 1;");
        choose(editor, ISourceViewer.QUICK_ASSIST, "");
        assertTrue(editor.text().contains("return 1..(n - 1);"), editor.text());
    }

    @Test
    void aQuickFixAddsAnImport() throws Exception {
        OpenEditor editor = openMethod("", "return new ¦BitSet();");
        choose(editor, ISourceViewer.QUICK_ASSIST, "Import java.util.BitSet");
        assertTrue(editor.text().startsWith("import java.util.BitSet;"), editor.text());
    }

    @Test
    void anAssistRewritesAnIndexAndOneUndoTakesItBack() throws Exception {
        OpenEditor editor = openMethod("java.util.List<String> all", "return all.¦get(all.size() - 1);");
        String original = editor.text();
        choose(editor, ISourceViewer.QUICK_ASSIST, "");
        assertTrue(editor.text().contains("return all[^1];"), editor.text());
        editor.viewer().doOperation(ITextOperationTarget.UNDO);
        assertEquals(original, editor.text());
    }

    @Test
    void coloursAFieldAsAField() throws Exception {
        OpenEditor editor = workspace.open("src/Demo.rdsl", "class Demo { int[] all; int last = all[^1]; }");
        Ui.awaitEquals(Optional.of(PreferenceConverter.getColor(PreferenceConstants.getPreferenceStore(),
                "semanticHighlighting.field.color")), () -> editor.colourOf("all[^1]"));
    }
}
