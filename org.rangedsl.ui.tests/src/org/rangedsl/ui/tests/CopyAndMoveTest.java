package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.debug.core.IJavaBreakpoint;
import org.eclipse.jdt.debug.core.IJavaLineBreakpoint;
import org.eclipse.jdt.debug.core.IJavaStratumLineBreakpoint;
import org.eclipse.jdt.ui.IPackagesViewPart;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.rangedsl.ui.editor.RangeDslEditor;

/** Sources that are copied, moved or renamed in the Package Explorer. */
class CopyAndMoveTest {
    private static final String BOX = """
            package shapes;

            /** Makes a {@link Box}. */
            public class Box {
                Lid lid;

                public Box() { }

                public static Box of(Object o) {
                    return o is Box box ? box : new Box();
                }
            }
            """;

    @RegisterExtension
    final Workspace workspace = new Workspace();
    private IFile box;

    @BeforeEach
    void writeTheProject() throws Exception {
        box = workspace.write("src/shapes/Box.rdsl", BOX);
        workspace.write("src/shapes/Lid.rdsl", "package shapes;\n\npublic class Lid { }\n");
        workspace.write("src/app/Plain.java", "package app;\n\nimport shapes.Box;\n\nclass Plain { Box box; }\n");
        assertEquals(List.of(), workspace.errorsAfterBuild());
        Ui.settle();
    }

    private IJavaElement packageNamed(String name) {
        return JavaCore.create(workspace.project("demo").getFolder("src/" + name));
    }

    private static void select(Object element) throws Exception {
        IPackagesViewPart explorer = (IPackagesViewPart) Ui.page().showView(JavaUI.ID_PACKAGES);
        Ui.await(() -> {
            explorer.selectAndReveal(element);
            return Ui.page().getSelection();
        }, selection -> selection instanceof IStructuredSelection rows && element.equals(rows.getFirstElement()));
    }

    private static void copyAndPasteAs(Object element, String name) throws Exception {
        select(element);
        copyAndPasteAs(name);
    }

    private static void copyAndPasteAs(String name) throws Exception {
        Keys.press("Ctrl+C");
        Keys.inDialog("Name Conflict", () -> Keys.press("Ctrl+V"), dialog -> {
            Keys.press("Ctrl+A");
            Keys.type(name + "\n");
        });
    }

    @Test
    void aCopyHasTheClassOfItsName() throws Exception {
        copyAndPasteAs(box, "Crate.rdsl");

        assertEquals(BOX.replace("Box", "Crate"), workspace.read("src/shapes/Crate.rdsl"));
        assertEquals(BOX, workspace.read("src/shapes/Box.rdsl"));
        assertEquals(List.of(), workspace.errorsAfterBuild());
    }

    @Test
    void soDoesOneThatIsMadeInTheProjectExplorer() throws Exception {
        IViewPart explorer = Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        try {
            // A job chooses the view's actions anew soon after it opens. A user selects later than that.
            Ui.await(() -> explorer.getViewSite().getActionBars().getGlobalActionHandler(ActionFactory.PASTE.getId()),
                    Objects::nonNull);
            Ui.await(() -> {
                ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(box));
                return Ui.page().getSelection();
            }, new StructuredSelection(box)::equals);
            copyAndPasteAs("Crate.rdsl");
        } finally {
            Ui.page().hideView(explorer);
        }

        assertEquals(BOX.replace("Box", "Crate"), workspace.read("src/shapes/Crate.rdsl"));
    }

    @Test
    void aCopyInAnotherPackageImportsItsFormerNeighbours() throws Exception {
        select(box);
        Keys.press("Ctrl+C");
        select(packageNamed("app"));
        Keys.press("Ctrl+V");

        assertEquals(BOX.replace("package shapes;", "package app;\n\nimport shapes.Lid;"),
                workspace.read("src/app/Box.rdsl"));
        assertEquals(List.of(), workspace.errorsAfterBuild());
    }

    @Test
    void theFilesOfACopiedPackageUseEachOther() throws Exception {
        copyAndPasteAs(packageNamed("shapes"), "solids");

        assertEquals(BOX.replace("shapes", "solids"), workspace.read("src/solids/Box.rdsl"));
        assertEquals(List.of(), workspace.errorsAfterBuild());
    }

    /** The editor is not the active one, which the Java tools would check again by themselves. */
    @Test
    void anOpenJavaEditorHasNoErrorAfterAMove() throws Exception {
        ITextEditor java = (ITextEditor) IDE.openEditor(Ui.page(), workspace.file("src/app/Plain.java"));
        new OpenEditor((RangeDslEditor) IDE.openEditor(Ui.page(), box)).select("Box {");

        Keys.inDialog("Move", () -> Keys.press("Alt+Shift+V"), dialog -> {
            Keys.fill(dialog, "To package:", "crates");
            Keys.click(dialog, "OK");
        });
        Ui.await(() -> errorsIn(java), errors -> !errors.isEmpty());
        assertEquals(List.of(), workspace.errorsAfterBuild());

        Ui.awaitEquals(List.of(), () -> errorsIn(java));
    }

    @Test
    void breakpointsGoAlongWithARenamedPackageAndComeBackWithIt() throws Exception {
        new OpenEditor((RangeDslEditor) IDE.openEditor(Ui.page(), box)).select("return o is");
        Keys.press("Ctrl+Shift+B");
        Ui.awaitEquals(1, () -> breakpoints().size());
        IJavaLineBreakpoint set = breakpoints().get(0);
        set.setCondition("o != null");
        set.setHitCount(3);
        set.setSuspendPolicy(IJavaBreakpoint.SUSPEND_VM);
        set.setEnabled(false);
        workspace.awaitIndexes();
        select(packageNamed("shapes"));

        Keys.inDialog("Rename Package", () -> Keys.press("Alt+Shift+R"), dialog -> {
            Keys.fill(dialog, "New name:", "solids");
            Keys.click(dialog, "OK");
        });
        awaitBreakpointIn("solids");

        Refactor.undo();
        awaitBreakpointIn("shapes");
    }

    private void awaitBreakpointIn(String packageName) throws Exception {
        Ui.awaitEquals(List.of(workspace.file("src/" + packageName + "/Box.rdsl")),
                () -> breakpoints().stream().map(each -> each.getMarker().getResource()).toList());
        Ui.settle();
        IJavaStratumLineBreakpoint kept = breakpoints().get(0);
        assertEquals(List.of(10, packageName + ".*", "o != null", 3, IJavaBreakpoint.SUSPEND_VM, false),
                List.of(kept.getLineNumber(), kept.getPattern(), kept.getCondition(), kept.getHitCount(),
                        kept.getSuspendPolicy(), kept.isEnabled()));
    }

    private static List<IJavaStratumLineBreakpoint> breakpoints() {
        return Stream.of(DebugPlugin.getDefault().getBreakpointManager().getBreakpoints())
                .filter(each -> each instanceof IJavaStratumLineBreakpoint && each.getMarker().exists())
                .map(IJavaStratumLineBreakpoint.class::cast).toList();
    }

    private static List<String> errorsIn(ITextEditor editor) {
        List<String> errors = new ArrayList<>();
        editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput()).getAnnotationIterator()
                .forEachRemaining(annotation -> {
                    if (annotation.getType().endsWith(".error") && !annotation.isMarkedDeleted()) {
                        errors.add(annotation.getText());
                    }
                });
        return errors;
    }
}
