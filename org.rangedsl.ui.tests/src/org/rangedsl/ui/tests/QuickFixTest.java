package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Quick fixes and assists, through the editor's own pop-up. */
class QuickFixTest {
    @RegisterExtension
    final Workspace workspace = new Workspace();

    /** Chooses a fix, which must leave the file without errors and warnings. */
    private OpenEditor fix(String parameters, String body, String title) throws Exception {
        OpenEditor editor = workspace.openMethod(parameters, body);
        Ui.await(editor::problems, problems -> !problems.isEmpty());
        editor.choose(ISourceViewer.QUICK_ASSIST, title);
        assertEquals(List.of(), editor.part().analysis().await().orElseThrow().diagnostics());
        return editor;
    }

    private OpenEditor assist(String parameters, String body, String title) throws Exception {
        OpenEditor editor = workspace.openMethod(parameters, body);
        editor.choose(ISourceViewer.QUICK_ASSIST, title);
        return editor;
    }

    @Test
    void addsTheMissingCases() throws Exception {
        fix("boolean a, boolean b", "return ¦switch (a, b) { case (true, _) -> 1; };", "Add")
                .assertShows("case (false, _) ->");
    }

    @Test
    void removesADeadArm() throws Exception {
        OpenEditor editor =
                fix("int n", "return switch (n) { case > 0 -> 1; case ¦> 5 -> 2; default -> 3; };", "Remove");
        assertFalse(editor.text().contains("> 5"), editor.text());
        editor.assertShows("default -> 3;");
    }

    @Test
    void parenthesisesARange() throws Exception {
        fix("int n", "return ¦1..n - 1;", "").assertShows("return 1..(n - 1);");
    }

    @Test
    void parenthesisesAConditionalInAHole() throws Exception {
        fix("int n", "return $\"{n > 0 ? ¦1 : 2}\";", "Put the conditional").assertShows("{(n > 0 ? 1 : 2)}");
    }

    @Test
    void addsAnImport() throws Exception {
        fix("", "return new ¦BitSet();", "Import java.util.BitSet").assertShows("import java.util.BitSet;\n");
    }

    @Test
    void slicesTheSpanInsteadOfACopy() throws Exception {
        fix("int[] all", "Span<int> rest = ¦all[1..]; return rest[0];", "Slice a span")
                .assertShows("rest = Span.of(all)[1..];");
    }

    @Test
    void rewritesAnIndexAndOneUndoTakesItBack() throws Exception {
        OpenEditor editor = assist("java.util.List<String> all", "return all.¦get(all.size() - 1);", "Index");
        editor.assertShows("return all[^1];");
        editor.viewer().doOperation(ITextOperationTarget.UNDO);
        editor.assertShows("return all.get(all.size() - 1);");
    }

    @Test
    void assignsAStatementToALocalWhoseNameIsThenTyped() throws Exception {
        OpenEditor editor = workspace.openMethod("String text", "text[1..].¦lines();\n        return null;");
        Keys.press("Ctrl+1");
        Ui.choose("Assign statement to new local variable");
        editor.assertShows("Stream<String> ¦lines = text[1..].lines();");
        Keys.type("rows\n");
        editor.assertShows("Stream<String> rows = text[1..].lines();¦\n        return");
        editor.assertShows("import java.util.stream.Stream;\n");
    }

    @Test
    void createsAClassInTheWizardAndImportsIt() throws Exception {
        OpenEditor editor = workspace.open("src/p/Demo.rdsl",
                "package p;\n\nclass Demo {\n    Runnable task = new ¦Job();\n    char last = \"ab\"[^1];\n}\n");
        Keys.press("Ctrl+1");
        Ui.popupWith("Create record 'Job'");
        Keys.inDialog("New RangeDSL File", () -> Ui.choose("Create class 'Job'"), wizard -> {
            assertEquals("Job", Keys.field(wizard, "Name:").getText());
            assertEquals("p", Keys.field(wizard, "Package:").getText());
            Keys.fill(wizard, "Package:", "jobs");
            Keys.click(wizard, "Finish");
        });
        assertTrue(workspace.read("src/jobs/Job.rdsl").contains("public class Job implements Runnable {"));
        editor.assertShows("package p;\n\nimport jobs.Job;\n");
        assertEquals(List.of(), editor.part().analysis().await().orElseThrow().diagnostics());
    }

    @Test
    void assignsAnUnfinishedSliceByItsKey() throws Exception {
        OpenEditor editor = workspace.openMethod("Span<int> all", "all[1..^1]¦\n        return null;");
        Keys.press("Ctrl+2 L");
        Keys.type("inner\n");
        editor.assertShows("        Span<int> inner = all[1..^1];¦\n");
    }

    @Test
    void rewritesASubstring() throws Exception {
        assist("String s", "return s.¦substring(1, s.length() - 1);", "Slice").assertShows("return s[1..^1];");
    }

    @Test
    void rewritesATestAndItsCast() throws Exception {
        assist("Object o", "return o ¦instanceof String && ((String) o).isEmpty();", "Match")
                .assertShows("return o is String string && string.isEmpty();");
    }

    @Test
    void rewritesAConcatenation() throws Exception {
        assist("int n", "return ¦\"n = \" + n;", "Interpolate").assertShows("return $\"n = {n}\";");
    }
}
