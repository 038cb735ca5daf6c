package org.rangedsl.ui.tests;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The members of a {@code .rdsl} file in the Package Explorer and the Project Explorer. */
class ExplorerTest {
    private static final String SHAPES = """
            class Shapes {
                int count(ReadOnlySpan<char> text) { return text[1..].length(); }
                int sides;
            }
            """;

    @RegisterExtension
    final Workspace workspace = new Workspace();

    /** The rows from the file's on, as far as its members go. */
    private static List<String> members(String viewId, int count) {
        return Ui.rows(viewId).stream().dropWhile(row -> !row.equals("Shapes.rdsl")).skip(1).limit(count).toList();
    }

    private static void unfoldAndOpenTheFirstMember(String viewId) throws Exception {
        Keys.press("ARROW_RIGHT ARROW_DOWN ARROW_RIGHT");
        Ui.awaitEquals(List.of("Shapes", "count(ReadOnlySpan<char>) : int", "sides : int"), () -> members(viewId, 3));
        Keys.press("ARROW_DOWN Enter");
        Ui.awaitEquals("Shapes.rdsl count", Ui::shownSelection);
    }

    @Test
    void thePackageExplorerOpensAMemberAndFollowsEdits() throws Exception {
        Ui.select(workspace.write("src/p/Shapes.rdsl", SHAPES));
        unfoldAndOpenTheFirstMember(JavaUI.ID_PACKAGES);
        IEditorPart editor = Ui.page().getActiveEditor();

        Ui.page().activate(editor);
        Keys.press("Home");
        Keys.type("int area; ");
        Ui.page().showView(JavaUI.ID_PACKAGES);
        Keys.press("ARROW_DOWN Enter");
        Ui.awaitEquals("Shapes.rdsl sides", Ui::shownSelection);

        Ui.page().saveEditor(editor, false);
        Ui.awaitEquals(List.of("Shapes", "area : int"), () -> members(JavaUI.ID_PACKAGES, 2));
    }

    @Test
    void theProjectExplorerOpensAMember() throws Exception {
        IFile file = workspace.write("src/p/Shapes.rdsl", SHAPES);
        IViewPart view = Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        Ui.await(() -> {
            ((ISetSelectionTarget) view).selectReveal(new StructuredSelection(file));
            return Ui.page().getSelection();
        }, selection -> selection instanceof IStructuredSelection rows && file.equals(rows.getFirstElement()));
        view.setFocus();
        unfoldAndOpenTheFirstMember(IPageLayout.ID_PROJECT_EXPLORER);
        Ui.page().hideView(view);
    }
}
