package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.jface.text.source.ISourceViewer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Completion, through the editor's own pop-up. */
class CompletionTest {
    @RegisterExtension
    final Workspace workspace = new Workspace();

    private OpenEditor complete(String parameters, String body, String label) throws Exception {
        OpenEditor editor = workspace.openMethod(parameters, body);
        editor.choose(ISourceViewer.CONTENTASSIST_PROPOSALS, label);
        return editor;
    }

    @Test
    void completesAMemberOfASliceAndSelectsItsArgument() throws Exception {
        OpenEditor editor = complete("String text", "return text[1..].rep¦", "repeat(");
        editor.type("3");
        editor.assertShows("return text[1..].repeat(3¦)");
    }

    @Test
    void completesALocalInAHoleOfAFileWithErrors() throws Exception {
        complete("", "int total = missing(); return $\"sum {tot¦}\"", "total").assertShows("{total¦}");
    }

    @Test
    void completesAPatternVariable() throws Exception {
        complete("Object any", "return any is String found && fou¦;", "found").assertShows("&& found¦;");
    }

    @Test
    void completesAPropertyInAPatternFromAJavaSource() throws Exception {
        workspace.write("src/Box.java", "class Box { int getWidth() { return 1; } }");
        complete("Box box", "return box is { wi¦ };", "width").assertShows("box is { width¦ }");
    }

    @Test
    void completesATypeAndImportsIt() throws Exception {
        OpenEditor editor = complete("", "return new ConcurrentSkipListM¦", "ConcurrentSkipListMap");
        assertTrue(editor.text().startsWith("import java.util.concurrent.ConcurrentSkipListMap;\n"), editor.text());
        editor.assertShows("new ConcurrentSkipListMap¦");
    }

    @Test
    void indentsATemplateAndSelectsItsFirstPlaceholder() throws Exception {
        OpenEditor editor = complete("", "fo¦", "for - over a range");
        editor.type("n");
        editor.assertShows("\n        for (int n¦ : 0..count) {\n            \n        }\n");
    }
}
