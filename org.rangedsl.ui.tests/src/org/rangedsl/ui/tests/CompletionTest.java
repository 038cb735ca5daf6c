package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IReusableEditor;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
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

    @Test
    void theJavaEditorListsNoTwinOnAnyPage() throws Exception {
        workspace.write("src/Words.rdsl", """
                class Words {
                    static int count(ReadOnlySpan<char> text) { return text[1..].length(); }
                    static int counter;
                }
                """);
        workspace.build();
        workspace.awaitIndexes();
        assertTrue(workspace.read("rdsl-gen/Words.java").contains("count$flat"));
        String text = "class Plain { int n = Words.cou; }";
        ITextEditor java = (ITextEditor) IDE.openEditor(Ui.page(), workspace.write("src/Plain.java", text));
        java.selectAndReveal(text.indexOf(';'), 0);
        IHandlerService commands = java.getSite().getService(IHandlerService.class);
        List<String> members = List.of("count(ReadOnlyCharSpan text) : int - Words", "counter : int - Words");

        commands.executeCommand(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS, null);
        Shell list = Ui.popupWith("counter");
        assertEquals(members, proposalsIn(list));
        List<String> pages = new ArrayList<>();
        do {
            commands.executeCommand(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS, null);
            pages.add(proposalsIn(list).toString());
        } while (pages.size() < 9 && !pages.toString().contains("counter"));

        assertTrue(pages.size() > 1, "the templates come in between: " + pages);
        assertEquals(members, proposalsIn(list));
        Ui.choose("counter");
        assertEquals(text.replace("cou", "counter"),
                java.getDocumentProvider().getDocument(java.getEditorInput()).get());
    }

    @Test
    void aJavaEditorThatIsReusedForAnotherFileListsNoPartOfASpan() throws Exception {
        // The list must have no member of the JDK, whose Javadoc Eclipse would fetch from the web.
        String text = "class Second { Object f(org.rangedsl.runtime.ReadOnlyCharSpan all) { return all.part; } }";
        ITextEditor java = (ITextEditor) IDE.openEditor(Ui.page(),
                workspace.write("src/First.java", "class First { }"));
        Ui.page().reuseEditor((IReusableEditor) java, new FileEditorInput(workspace.write("src/Second.java", text)));
        workspace.awaitIndexes();
        Ui.dispatch();
        java.selectAndReveal(text.indexOf(';'), 0);

        java.getAdapter(ITextOperationTarget.class).doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);

        List<String> proposals = proposalsIn(Ui.popupWith("endOfPart("));
        assertEquals(List.of(), proposals.stream().filter(row -> row.contains("$")).toList());
    }

    private static List<String> proposalsIn(Shell list) throws Exception {
        return Ui.await(() -> Ui.rows(list), rows -> !rows.toString().contains("Computing")).stream().sorted().toList();
    }
}
