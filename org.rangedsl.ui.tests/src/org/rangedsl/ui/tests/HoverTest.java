package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.resources.IResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.rangedsl.ui.assist.TextHover;
import org.rangedsl.ui.project.Resources;

/** What the mouse finds on names, constructs and problems. */
class HoverTest {
    @RegisterExtension
    final Workspace workspace = new Workspace();

    private static String hover(OpenEditor editor, String text) {
        return new TextHover(editor.part()).htmlAt(editor.offsetOf(text));
    }

    @Test
    void hoverShowsTheTypeTheJavadocAndTheJavaOfAConstruct() throws Exception {
        workspace.write("src/Data.java", "class Data { /** All {@code <rows>}. */ static int[] rows; }");
        OpenEditor editor = workspace.openMethod("int[] row", "return row[^1] + Data.rows.length;");
        assertTrue(hover(editor, "rows").matches("<b>.*int\\[] .*rows</b>.*All &lt;rows&gt;\\..*"),
                hover(editor, "rows"));
        assertTrue(hover(editor, "^1").contains("row[row.length - 1]"), hover(editor, "^1"));
    }

    @Test
    void hoverShowsTheJavadocOfAClassFileWhoseSourceEclipseKnows() throws Exception {
        Resources.write(workspace.requiredProject().getProject().getFile("src/Data.java"),
                "class Data { /** Counts the rows. */ static int count() { return 0; } }", IResource.NONE);
        workspace.build();
        String html = hover(workspace.openMethod("", "return Data.count();"), "count");
        assertTrue(html.contains("Counts the rows."), html);
    }

    @Test
    void hoverShowsTheJavadocOfTheRuntime() throws Exception {
        String html = hover(workspace.openMethod("ReadOnlySpan<byte> head", "return head.getIntLE(0);"), "getIntLE");
        assertTrue(html.contains("Reads a little-endian"), html);
    }

    @Test
    void hoverShowsAProblem() throws Exception {
        assertTrue(hover(workspace.openMethod("", "return missing;"), "missing").endsWith("[unresolved-name]"));
    }

    @Test
    void hoverOnAProblemNamesItsFix() throws Exception {
        String html = hover(workspace.openMethod("", "return new BitSet();"), "BitSet");
        assertTrue(html.contains("Import java.util.BitSet"), html);
    }
}
