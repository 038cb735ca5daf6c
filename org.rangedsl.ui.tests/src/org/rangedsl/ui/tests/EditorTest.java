package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.ui.actions.IJavaEditorActionDefinitionIds;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ui.documents.LiveAnalysis;

/** Errors as you type, and the editing aids. */
class EditorTest {
    private static final String SOURCE = """
            import java.util.List;
            import java.util.Map;

            class Demo {
                private int count;

                // the last one
                static String last(String[] words, Object or) {
                    return or is String ? $"word {words[^1]} end" : "none";
                }
            }
            """;

    @RegisterExtension
    final Workspace workspace = new Workspace();

    @Test
    void underlinesErrorsWithoutSavingAndClearsThem() throws Exception {
        workspace.write("src/Helper.java", "class Helper { static int[] data() { return new int[3]; } }");
        OpenEditor editor = workspace.open("src/Demo.rdsl", "class Demo { String last = Helper.data()[^1]; }");
        Ui.await(editor::errors, errors -> errors.size() == 1 && errors.get(0).contains("int cannot be converted"));

        editor.replace("String last = Helper.data()", "int last = new Object()");
        Ui.await(editor::errors, errors -> errors.size() == 1 && errors.get(0).matches(".*\\[not-\\w+able]"));

        editor.replace("new Object()", "Helper.data()");
        Ui.awaitEquals(List.of(), editor::errors);
    }

    @Test
    void underlinesAWarning() throws Exception {
        OpenEditor editor = workspace.openMethod("int[] all", "return all[^0];");
        Ui.await(editor::problems, found -> found.size() == 1 && found.get(0).endsWith("[always-out-of-bounds]"));
        assertEquals(List.of(), editor.errors());
    }

    @Test
    void aKeystrokeReturnsBeforeTheAnalysisAndCancelsThatOfTheTextBefore() throws Exception {
        OpenEditor editor = workspace.openMethod("int[] all", "return ¦");
        List<String> analysed = new ArrayList<>();
        editor.part().analysis().addListener(new LiveAnalysis.Listener() {
            @Override
            public void analysed(Analysis analysis) {
                analysed.add(analysis.file().text());
            }
        });
        editor.type("al");
        // This result is complete, but has not reached the UI thread when the next key comes.
        editor.part().analysis().await();
        analysed.clear();
        editor.type("l;");
        assertEquals(List.of(), analysed);
        assertEquals(Set.of(editor.text()), Set.copyOf(Ui.await(() -> analysed, texts -> !texts.isEmpty())));
    }

    @Test
    void noticesThatAnotherFileHasChanged() throws Exception {
        OpenEditor editor = workspace.open("src/Demo.rdsl", "class Demo { int last = Helper.DATA[^1]; }");
        Ui.await(editor::errors, errors -> !errors.isEmpty());
        workspace.write("src/Helper.rdsl", "class Helper { static int[] DATA = new int[] {1, 2}[1..]; }");
        Ui.awaitEquals(List.of(), editor::errors);
    }

    @Test
    void seesTheUnsavedChangesOfAnotherEditor() throws Exception {
        workspace.write("src/Helper.rdsl", "class Helper { }");
        OpenEditor editor = workspace.open("src/Demo.rdsl", "class Demo { int last = Helper.data[^1]; }");
        Ui.await(editor::errors, errors -> !errors.isEmpty());
        workspace.open("src/Helper.rdsl", "class Helper { }").replace("}", "static int[] data; }");
        Ui.page().activate(editor.part());
        Ui.awaitEquals(List.of(), editor::errors);
    }

    @Test
    void showsASavedErrorOnlyOnce() throws Exception {
        OpenEditor editor = workspace.open("src/Demo.rdsl", "class Demo { int x = ; }");
        workspace.build();
        assertEquals(1, workspace.errors(workspace.project("demo")).size());
        editor.part().analysis().await();
        Ui.dispatch();
        assertEquals(1, Ui.await(editor::errors, errors -> !errors.isEmpty()).size());
    }

    @Test
    void indentsWhileTyping() throws Exception {
        OpenEditor editor = workspace.open("src/Demo.rdsl", "class Demo {\n  int x;¦\n}\n");
        editor.type("\nvoid run() {\nx++;");
        assertEquals("class Demo {\n  int x;\n  void run() {\n    x++;¦\n  }\n}\n", editor.textWithCaret());
    }

    @Test
    void closesBracketsStringsAndHolesAndTypesOverTheirEnds() throws Exception {
        OpenEditor editor = workspace.openMethod("int[] a", "return ¦");
        editor.type("f($\"{a[");
        editor.assertShows("return f($\"{a[¦]}\")\n");
        editor.type("^1]}\", (");
        editor.viewer().getTextWidget().invokeAction(ST.DELETE_PREVIOUS);
        editor.type("2);");
        editor.assertShows("return f($\"{a[^1]}\", 2);¦\n");
    }

    @Test
    void marksTheOtherUsesOfTheNameAtTheCaret() throws Exception {
        OpenEditor editor = workspace.openMethod("String text", "return $\"text {¦text}\" + text[1..];");
        Ui.awaitEquals(Collections.nCopies(3, "text: Occurrence of 'text'"), () -> editor.annotations("occurrences"));
        editor.part().selectAndReveal(editor.offsetOf("return"), 0);
        Ui.awaitEquals(List.of(), () -> editor.annotations("occurrences"));
    }

    @Test
    void togglesComments() throws Exception {
        OpenEditor editor = workspace.open("src/Demo.rdsl", "class Demo {\n    int ¦x;\n}\n");
        editor.run(IJavaEditorActionDefinitionIds.TOGGLE_COMMENT);
        assertEquals("class Demo {\n//    int x;\n}\n", editor.text());
        editor.run(IJavaEditorActionDefinitionIds.TOGGLE_COMMENT);
        assertEquals("class Demo {\n    int x;\n}\n", editor.text());
    }

    @Test
    void goesToTheMatchingBracketPastThoseInStrings() throws Exception {
        OpenEditor editor = workspace.open("src/Demo.rdsl", "class Demo { int x = f(¦\")\", ')') + 1; }");
        editor.run(IJavaEditorActionDefinitionIds.GOTO_MATCHING_BRACKET);
        assertEquals("class Demo { int x = f(\")\", ')')¦ + 1; }", editor.textWithCaret());
    }

    @Test
    void foldsImportsAtOnceAndMembersOnRequest() throws Exception {
        OpenEditor editor = workspace.open("src/Demo.rdsl", SOURCE);
        Ui.awaitEquals(SOURCE.replace("import java.util.Map;\n", ""), editor.viewer().getTextWidget()::getText);
        editor.viewer().doOperation(ProjectionViewer.COLLAPSE_ALL);
        Ui.awaitEquals(SOURCE.replace("import java.util.Map;\n", "").replaceAll("(?s)        return.*    }\n", ""),
                editor.viewer().getTextWidget()::getText);
    }

    @Test
    void outlinesTheFileAndSelectsAMember() throws Exception {
        OpenEditor editor = workspace.open("src/Demo.rdsl", SOURCE);
        IViewPart outline = Ui.page().showView(IPageLayout.ID_OUTLINE);
        Tree tree = Ui.await(() -> Ui.controls(outline, Tree.class),
                trees -> !trees.isEmpty() && trees.get(0).getItemCount() > 0).get(0);
        assertEquals(List.of("count : int", "last(String[], Object) : String"),
                Arrays.stream(tree.getItem(0).getItems()).map(TreeItem::getText).toList());

        tree.setSelection(tree.getItem(0).getItem(1));
        tree.notifyListeners(SWT.Selection, new Event());
        assertEquals("last", editor.part().selection().getText());
    }

    @Test
    void theGeneratedJavaViewMarksAnArmAndNotItsSwitch() throws Exception {
        workspace.openMethod("int n", "String s = switch (n) {\ncase < 0 -> \"low\";¦\ndefault -> \"high\";\n};\n"
                + "return s;");
        IViewPart view = Ui.page().showView("org.rangedsl.ui.generatedJava");
        StyledText java = Ui.controls(view, StyledText.class).get(0);
        Ui.await(java::getText, text -> text.contains("low"));
        String marked = IntStream.range(0, java.getLineCount()).filter(line -> java.getLineBackground(line) != null)
                .mapToObj(java::getLine).collect(Collectors.joining());
        assertTrue(marked.contains("low") && !marked.contains("String s") && !marked.contains("high"), marked);
        Ui.page().hideView(view);
    }

    @Test
    void theGeneratedJavaViewFollowsTypingAndTheCaret() throws Exception {
        OpenEditor editor = workspace.open("src/Demo.rdsl", "class Demo {\n    int f(int[] a) {\n"
                + "        return a[^1];\n    }\n}\n");
        IViewPart view = Ui.page().showView("org.rangedsl.ui.generatedJava");
        StyledText java = Ui.controls(view, StyledText.class).get(0);
        Ui.await(java::getText, text -> text.contains("a[a.length - 1]"));

        editor.part().selectAndReveal(editor.offsetOf("return"), 0);
        editor.replace("^1", "^2");
        Ui.await(() -> java.getLine(java.getLineAtOffset(java.getCaretOffset())),
                line -> line.contains("return a[a.length - 2];"));
        assertNotNull(java.getLineBackground(java.getLineAtOffset(java.getCaretOffset())));
        Ui.page().hideView(view);
    }
}
