package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jdt.ui.actions.IJavaEditorActionDefinitionIds;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.rangedsl.ui.project.ProjectSetup;
import org.rangedsl.ui.project.Resources;

/** Declarations, references and hierarchies, from either language. */
class NavigationTest {
    private static final String SHAPES = "public class Shapes {\n    static int[] sides() { return new int[3]; }\n}\n";
    private static final String USER = "class User {\n    int last = Shapes.¦sides()[^1];\n}\n";

    @RegisterExtension
    final Workspace workspace = new Workspace();

    private static String openDeclaration(OpenEditor editor, String name) {
        editor.part().selectAndReveal(editor.offsetOf(name), 0);
        editor.run(IJavaEditorActionDefinitionIds.OPEN_EDITOR);
        return Ui.shownSelection();
    }

    /** An interface in Java, and a class with a twin that implements it. */
    private OpenEditor mixedProject() throws CoreException {
        workspace.write("src/Shape.java", "public interface Shape { int area(); }");
        workspace.write("src/Plain.java", "class Plain { int n = Square.count(null) + new Square().area(); }");
        OpenEditor editor = workspace.open("src/Square.rdsl", """
                public class ¦Square implements Shape {
                    static int count(ReadOnlySpan<char> text) { return text[1..].length(); }
                    public int area() { return count("abc"); }
                }
                """);
        workspace.build();
        workspace.awaitIndexes();
        return editor;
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
    void everyWayIntoGeneratedJavaLandsOnTheSource() throws Exception {
        mixedProject();
        Ui.page().closeAllEditors(false);
        ITextEditor java = (ITextEditor) IDE.openEditor(Ui.page(), workspace.file("src/Plain.java"));
        java.selectAndReveal(workspace.read("src/Plain.java").indexOf("area"), 0);
        java.getAction("OpenEditor").run();
        assertEquals("Square.rdsl area", Ui.shownSelection());

        // Open Type does this, here with the editor open already.
        JavaUI.openInEditor(workspace.type("Square"));
        assertEquals("Square.rdsl Square", Ui.shownSelection());
        assertEquals(2, Ui.page().getEditorReferences().length);
    }

    @Test
    void aSourceWithAnErrorIsStillOpenedAtThePlaceOfItsLastJava() throws Exception {
        mixedProject();
        Ui.page().closeAllEditors(false);
        workspace.write("src/Square.rdsl", workspace.read("src/Square.rdsl").replace("[1..]", "[1..missing]"));
        workspace.build();

        JavaUI.openInEditor(workspace.type("Square").getMethod("area", new String[0]));

        assertEquals("Square.rdsl area", Ui.shownSelection());
    }

    @Test
    void theTypeHierarchyHasBothLanguagesAndNoTwin() throws Exception {
        workspace.write("src/Tile.java", "class Tile extends Square { }");
        mixedProject().run(IJavaEditorActionDefinitionIds.OPEN_TYPE_HIERARCHY);

        // The view lists the members at once, and the types when a job has found them.
        Ui.awaitEquals(Set.of("count(ReadOnlyCharSpan) : int", "area() : int", "Object", "Square", "Tile"),
                () -> Set.copyOf(Ui.rows(JavaUI.ID_TYPE_HIERARCHY)));
        Ui.page().hideView(Ui.page().findView(JavaUI.ID_TYPE_HIERARCHY));
    }

    @Test
    @SuppressWarnings("restriction") // JDT's action has no public API.
    void theCallHierarchyFollowsCallsOfATwinFromEitherLanguage() throws Exception {
        List<String> rows = List.of("int Square.count(ReadOnlySpan<char> text)", "int Square.area()", "int Plain.n");
        OpenEditor editor = mixedProject();
        editor.select("count").run(IJavaEditorActionDefinitionIds.OPEN_CALL_HIERARCHY);
        Ui.awaitEquals(rows, () -> Ui.rows("org.rangedsl.ui.calls"));
        Ui.page().hideView(Ui.page().findView("org.rangedsl.ui.calls"));

        new org.eclipse.jdt.internal.ui.callhierarchy.OpenCallHierarchyAction(editor.part().getSite())
                .run(new StructuredSelection(workspace.type("Square").getMethods()[0]));
        Ui.awaitEquals(rows, () -> Ui.rows("org.rangedsl.ui.calls"));
        Ui.page().hideView(Ui.page().findView("org.rangedsl.ui.calls"));
    }

    @Test
    void theQuickHierarchyListsTheTypesThatHaveAMethodAndOpensOne() throws Exception {
        workspace.write("src/Tile.rdsl", "class Tile extends Square { public int area() { return 2; } }");
        workspace.write("src/Mosaic.java", "class Mosaic extends Square { }");
        mixedProject();
        OpenEditor user = workspace.open("src/User.rdsl", "class User { int f(Shape it) { return it.¦area(); } }");
        Keys.press("Ctrl+T");
        assertEquals(List.of("Shape", "Square", "Tile"), typesIn(Ui.popupWith("Tile")));
        Keys.type("Til\n");
        Ui.awaitEquals("Tile.rdsl area", Ui::shownSelection);

        Ui.page().activate(user.select("Shape").part());
        Keys.press("Ctrl+T");
        assertEquals(List.of("Shape", "Square", "Mosaic", "Tile"), typesIn(Ui.popupWith("Mosaic")));
        Keys.press("Esc");
    }

    private static List<String> typesIn(Shell popup) {
        return Ui.rows(popup).stream().map(row -> row.split(" ")[0]).toList();
    }

    @Test
    void javasCallHierarchyGivesTheLineAndTheTextOfTheSource() throws Exception {
        IFile java = workspace.write("src/Plain.java", "class Plain { static int twice(int n) { return 2 * n; } }");
        OpenEditor user = workspace.open("src/User.rdsl", """
                class User {
                    int last(int[] all) {
                        Index end = ^1;
                        return Plain.twice(all[^1]);
                    }
                }
                """);
        workspace.build();
        workspace.awaitIndexes();
        ((ITextEditor) IDE.openEditor(Ui.page(), java)).selectAndReveal("class Plain { static int t".length(), 0);
        Keys.press("Ctrl+Alt+H");
        String id = "org.eclipse.jdt.callhierarchy.view";
        Ui.await(() -> Ui.rows(id).toString(), rows -> rows.contains("last(int[])"));
        Keys.press("End");
        Table calls = Ui.controls(Ui.page().findView(id), Table.class).get(0);
        Ui.awaitEquals(List.of("4: twice(all[^1])"),
                () -> Stream.of(calls.getItems()).map(row -> row.getText(1) + ": " + row.getText(2)).toList());
        assertEquals("twice(all[^1])", user.part().selection().getText(), "an open editor follows the selection");
        Ui.page().closeEditor(user.part(), false);
        Ui.page().showView(id);
        Keys.press("Enter");
        Ui.awaitEquals("User.rdsl twice(all[^1])", Ui::shownSelection);
        Ui.page().hideView(Ui.page().findView(id));
    }

    @Test
    void opensAnImplementationAndTheQuickOutlineAndMarksOverrides() throws Exception {
        OpenEditor square = mixedProject();
        Ui.awaitEquals(List.of("area: overrides Shape.area"), () -> square.annotations("overrideIndicator"));
        workspace.open("src/User.rdsl", "class User { int f(Shape shape) { return shape.¦area(); } }")
                .run(IJavaEditorActionDefinitionIds.OPEN_IMPLEMENTATION);
        assertEquals("Square.rdsl area", Ui.shownSelection());

        square.run(IJavaEditorActionDefinitionIds.SHOW_OUTLINE);
        Text filter = Ui.controls(Ui.popupWith("count(ReadOnlySpan<char>)"), Text.class).get(0);
        filter.setText("cou");
        filter.notifyListeners(SWT.DefaultSelection, new Event());
        assertEquals("Square.rdsl count", Ui.shownSelection());
    }
}
