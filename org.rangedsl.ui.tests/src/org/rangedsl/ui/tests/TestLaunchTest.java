package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.launching.IJavaLaunchConfigurationConstants;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.rangedsl.ui.project.ProjectSetup;

/** JUnit on a source folder or a package runs the tests of both languages that lie there, and no others. */
class TestLaunchTest {
    private static final String JUPITER = "org.junit.jupiter.api.Test";
    private static final String VINTAGE = "org.junit.Test";

    @RegisterExtension
    final Workspace workspace = new Workspace();
    @RegisterExtension
    @Order(Order.DEFAULT + 1)
    final Launches launches = new Launches();

    @BeforeEach
    void addTestFolder() throws CoreException {
        ProjectSetup.addTests(JavaCore.create(workspace.project("demo")), "test", "test-bin");
    }

    @AfterEach
    void closeResults() {
        Ui.page().hideView(Ui.page().findView("org.eclipse.jdt.junit.ResultView"));
    }

    /** The test passes in Java, and fails in RangeDSL. */
    private void writeTest(String path, String annotation) throws CoreException {
        List<String> names = List.of(path.split("[/.]"));
        String body = path.endsWith(".java") ? "" : "throw new AssertionError(\"abc\"[1..]);";
        workspace.write(path, "package %s; public class %s { @%s public void runs() { %s } }".formatted(
                String.join(".", names.subList(1, names.size() - 2)), names.get(names.size() - 2), annotation, body));
    }

    private IJavaElement element(String folder) {
        return JavaCore.create(workspace.project("demo").getFolder(folder));
    }

    private List<String> launchFromMenu(String folder, String menu) throws Exception {
        Ui.select(element(folder));
        Keys.contextMenu(menu, "JUnit Test");
        return launches.awaitTests();
    }

    /** As the dialog Run Configurations stores it. */
    private ILaunchConfigurationWorkingCopy storedForJUnit4(String folder) throws CoreException {
        ILaunchConfigurationWorkingCopy stored = DebugPlugin.getDefault().getLaunchManager()
                .getLaunchConfigurationType("org.eclipse.jdt.junit.launchconfig").newInstance(null, "stored");
        stored.setAttribute(IJavaLaunchConfigurationConstants.ATTR_PROJECT_NAME, "demo");
        stored.setAttribute("org.eclipse.jdt.junit.CONTAINER", element(folder).getHandleIdentifier());
        stored.setAttribute("org.eclipse.jdt.junit.TEST_KIND", "org.eclipse.jdt.junit.loader.junit4");
        return stored;
    }

    private List<String> launchStoredForJUnit4(String folder) throws Exception {
        DebugUITools.launch(storedForJUnit4(folder).doSave(), "run");
        return launches.awaitTests();
    }

    @Test
    void runsAMixedSourceFolderAndRerunsItWithANewTest() throws Exception {
        writeTest("test/p/Plain.java", JUPITER);
        writeTest("test/p/Sliced.rdsl", JUPITER);
        assertEquals(List.of("p.Plain.runs OK", "p.Sliced.runs Failure"), launchFromMenu("test", "Run As"));

        writeTest("test/q/Later.rdsl", JUPITER);
        ToolItem rerun = Ui.await(() -> Ui.controls(Ui.page().getWorkbenchWindow().getShell(), ToolBar.class).stream()
                .flatMap(bar -> Stream.of(bar.getItems())).filter(ToolItem::isEnabled)
                .filter(item -> String.valueOf(item.getToolTipText()).matches("Rerun Test( \\(.*)?")).findFirst(),
                Optional::isPresent).get();
        rerun.notifyListeners(SWT.Selection, new Event());
        assertEquals(List.of("p.Plain.runs OK", "p.Sliced.runs Failure", "q.Later.runs Failure"),
                launches.awaitTests());
    }

    @Test
    void debugsAFolderWithoutJavaAndLeavesOutAnotherFolder() throws Exception {
        workspace.addTestFolder("slow");
        writeTest("test/p/Quick.rdsl", JUPITER);
        writeTest("slow/p/Slow.rdsl", JUPITER);
        assertEquals(List.of("p.Quick.runs Failure"), launchFromMenu("test", "Debug As"));
    }

    @Test
    void runsPackagesWithoutJavaFiles() throws Exception {
        writeTest("test/p/a/Plain.java", JUPITER);
        writeTest("test/p/b/Sliced.rdsl", JUPITER);
        writeTest("test/pp/Other.rdsl", JUPITER);
        workspace.write("test/p/data.txt", "The Package Explorer hides a package that has no file.");
        assertEquals(List.of("p.a.Plain.runs OK", "p.b.Sliced.runs Failure"), launchFromMenu("test/p", "Run As"));
        assertEquals(List.of("p.b.Sliced.runs Failure"), launchFromMenu("test/p/b", "Run As"));
    }

    @Test
    void runsStoredConfigurationsForJUnit4() throws Exception {
        workspace.addTestFolder("slow");
        writeTest("test/p/Plain.java", VINTAGE);
        writeTest("test/p/Sliced.rdsl", VINTAGE);
        writeTest("test/p/Helper.rdsl", "Deprecated");
        writeTest("test/q/Other.rdsl", VINTAGE);
        writeTest("slow/p/Slow.rdsl", VINTAGE);
        assertEquals(List.of("p.Plain.runs OK", "p.Sliced.runs Failure", "q.Other.runs Failure"),
                launchStoredForJUnit4("test"));
        assertEquals(List.of("p.Plain.runs OK", "p.Sliced.runs Failure"), launchStoredForJUnit4("test/p"));
        assertEquals(List.of("p.Slow.runs Failure"), launchStoredForJUnit4("slow"));
    }

    @Test
    void warnsIfTheUserHasChosenJavasOwnLauncher() throws Exception {
        writeTest("test/p/Plain.java", VINTAGE);
        writeTest("test/p/Sliced.rdsl", VINTAGE);
        workspace.build();
        ILaunchConfigurationWorkingCopy stored = storedForJUnit4("test");
        stored.setPreferredLaunchDelegate(Set.of("run"), stored.getType().getIdentifier());
        Keys.inDialog("Tests May Be Left Out", () -> DebugUITools.launch(stored.doSave(), "run"),
                dialog -> Keys.click(dialog, "OK"));
        assertEquals(List.of("p.Plain.runs OK"), launches.awaitTests());
    }

    @Test
    void theKeyRunsTheSelectedFile() throws Exception {
        writeTest("test/p/First.rdsl", JUPITER);
        writeTest("test/p/Second.rdsl", JUPITER);
        Ui.select(workspace.file("test/p/Second.rdsl"));
        Keys.press("Alt+Shift+D T");
        assertEquals(List.of("p.Second.runs Failure"), launches.awaitTests());
        assertEquals("debug", DebugPlugin.getDefault().getLaunchManager().getLaunches()[0].getLaunchMode());
    }

    @Test
    void neverRunsOnlyTheFirstOfSeveralFiles() throws Exception {
        writeTest("test/p/First.rdsl", JUPITER);
        writeTest("test/p/Second.rdsl", JUPITER);
        Ui.select(workspace.file("test/p/First.rdsl")).getTreeViewer().setSelection(new StructuredSelection(
                List.of(workspace.file("test/p/First.rdsl"), workspace.file("test/p/Second.rdsl"))));
        Keys.inDialog("JUnit", () -> Keys.press("Alt+Shift+X T"), dialog -> {
            assertTrue(Dialogs.textOf(dialog).contains("No JUnit tests found"), Dialogs.textOf(dialog));
            Keys.click(dialog, "OK");
        });
    }
}
