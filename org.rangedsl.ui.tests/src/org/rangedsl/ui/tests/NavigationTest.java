package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.ui.actions.IJavaEditorActionDefinitionIds;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.rangedsl.ui.project.ProjectSetup;
import org.rangedsl.ui.project.Resources;

/** Open Declaration, Find References and Rename. */
class NavigationTest {
    private static final String SHAPES = "public class Shapes {\n    static int[] sides() { return new int[3]; }\n}\n";
    private static final String USER = "class User {\n    int last = Shapes.¦sides()[^1];\n}\n";

    @RegisterExtension
    final Workspace workspace = new Workspace();

    private static String openDeclaration(OpenEditor editor, String name) {
        editor.part().selectAndReveal(editor.offsetOf(name), 0);
        editor.run(IJavaEditorActionDefinitionIds.OPEN_EDITOR);
        ITextEditor opened = (ITextEditor) Ui.page().getActiveEditor();
        return opened.getTitle() + " " + ((ITextSelection) opened.getSelectionProvider().getSelection()).getText();
    }

    /** Renames what is at the caret, confirms whatever is asked, and returns all that the dialog said. */
    private String rename(OpenEditor editor, String newName) {
        StringBuilder said = new StringBuilder();
        workspace.dialogs().answerWith(dialog -> {
            said.append(Dialogs.textOf(dialog));
            Ui.controls(dialog, Text.class).stream().limit(1).filter(field -> !field.getText().equals(newName))
                    .forEach(field -> field.setText(newName));
            Dialogs.confirm(dialog);
        });
        editor.run(IJavaEditorActionDefinitionIds.RENAME_ELEMENT);
        return said.toString();
    }

    @Test
    void opensDeclarationsInRdslJavaAndClassFiles() throws Exception {
        workspace.write("src/Shapes.rdsl", SHAPES);
        workspace.write("src/Plain.java", "class Plain { static int count; }");
        OpenEditor editor = workspace.open("src/User.rdsl",
                "class User { int all = Shapes.sides()[^1] + Plain.count + Math.abs(1); }");
        assertEquals("Shapes.rdsl sides", openDeclaration(editor, "sides"));
        assertEquals("Plain.java count", openDeclaration(editor, "count"));
        assertTrue(openDeclaration(editor, "abs").startsWith("Math.class"));
    }

    @Test
    void opensTheRdslSourceOfARequiredProject() throws Exception {
        IJavaProject library = workspace.requiredProject();
        ProjectSetup.enable(library);
        Resources.write(library.getProject().getFile("src/Shapes.rdsl"), SHAPES, IResource.NONE);
        workspace.build();
        assertEquals("Shapes.rdsl sides", openDeclaration(workspace.open("src/User.rdsl", USER), "sides"));
    }

    @Test
    void listsReferencesInTheSearchView() throws Exception {
        workspace.write("src/Shapes.rdsl", SHAPES);
        workspace.open("src/User.rdsl", USER).run(IJavaEditorActionDefinitionIds.SEARCH_REFERENCES_IN_WORKSPACE);
        IViewPart view = Ui.await(() -> Ui.page().findView(NewSearchUI.SEARCH_VIEW_ID), Objects::nonNull);
        Ui.awaitEquals(List.of("Shapes.rdsl:2: static int[] sides() { return new int[3]; }",
                "User.rdsl:2: int last = Shapes.sides()[^1];"), () -> Ui.controls(view, Table.class).stream()
                        .filter(Table::isVisible).flatMap(table -> Arrays.stream(table.getItems()))
                        .map(TableItem::getText).toList());
        Ui.page().hideView(view);
    }

    @Test
    void renamesAcrossFilesAfterSayingWhatJavaWouldBreak() throws Exception {
        workspace.write("src/Shapes.rdsl", SHAPES);
        workspace.write("src/Plain.java", "class Plain { int[] all = Shapes.sides(); }");
        OpenEditor editor = workspace.open("src/User.rdsl", USER);
        String said = rename(editor, "edges");
        assertTrue(said.contains("Plain.java"), said);
        assertTrue(editor.text().contains("Shapes.edges()[^1]"), editor.text());
        assertEquals(SHAPES.replace("sides", "edges"), workspace.read("src/Shapes.rdsl"));
    }

    @Test
    void renamingAClassRenamesItsFile() throws Exception {
        workspace.write("src/User.rdsl", USER.replace("¦", ""));
        rename(workspace.open("src/Shapes.rdsl", SHAPES.replace("Shapes", "¦Shapes")), "Figures");
        assertEquals(SHAPES.replace("Shapes", "Figures"), workspace.read("src/Figures.rdsl"));
        workspace.build();
        assertEquals(List.of(), workspace.errors(workspace.project("demo")));
    }
}
