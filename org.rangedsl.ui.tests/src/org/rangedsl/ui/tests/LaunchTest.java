package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.jdt.debug.core.IJavaStackFrame;
import org.eclipse.ui.console.TextConsole;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.rangedsl.ui.editor.RangeDslEditor;

/** Running and debugging a {@code .rdsl} file. */
class LaunchTest {
    private static final String PROGRAM = """
            package p;

            public class Main {
                public static void main(String[] args) {
                    int[] numbers = {1, 2, 3};
                    for (int i : 0..numbers.length - 2) {
                        ¦int last = numbers[^1];
                        System.out.println("last " + last);
                    }
                    System.out.println("abc".trim()[5..]);
                }
            }
            """;

    @RegisterExtension
    final Workspace workspace = new Workspace();

    @AfterEach
    void endLaunches() throws Exception {
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        for (ILaunch launch : manager.getLaunches()) {
            launch.terminate();
            Ui.awaitEquals(true, launch::isTerminated);
            Ui.settle();
            manager.removeLaunch(launch);
            // The Debug view may still be fetching the label of the launch, which reads its configuration.
            Ui.settle();
            launch.getLaunchConfiguration().delete();
        }
    }

    private static ILaunchShortcut shortcut() throws CoreException {
        IConfigurationElement shortcut = Arrays.stream(Platform.getExtensionRegistry()
                .getConfigurationElementsFor("org.eclipse.debug.ui.launchShortcuts"))
                .filter(element -> "org.rangedsl.ui.launch".equals(element.getAttribute("id"))).findAny().orElseThrow();
        return (ILaunchShortcut) shortcut.createExecutableExtension("class");
    }

    private static ILaunch launch(OpenEditor editor, String mode) throws Exception {
        shortcut().launch(editor.part(), mode);
        return Ui.await(DebugPlugin.getDefault().getLaunchManager()::getLaunches,
                launches -> launches.length == 1 && launches[0].getProcesses().length == 1)[0];
    }

    /** The file and the line that the active editor shows. */
    private static String shownPlace() {
        return Ui.page().getActiveEditor() instanceof RangeDslEditor editor
                ? editor.getTitle() + ":" + (editor.selection().getStartLine() + 1) : "";
    }

    @Test
    void runsAndLinksAStackTraceToTheSource() throws Exception {
        IProcess process = launch(workspace.open("src/p/Main.rdsl", PROGRAM), "run").getProcesses()[0];
        TextConsole console = (TextConsole) Ui.await(() -> DebugUITools.getConsole(process), Objects::nonNull);
        String output = Ui.await(console.getDocument()::get,
                text -> text.contains("p.Main.main(Main.rdsl:10)") && text.contains("last 3"));

        Ui.page().closeAllEditors(false);
        Ui.await(() -> console.getHyperlink(output.indexOf("Main.rdsl:10")), Objects::nonNull).linkActivated();
        Ui.awaitEquals("Main.rdsl:10", LaunchTest::shownPlace);
    }

    @Test
    void asksBeforeRunningTheOldClassesOfABrokenFile() throws Exception {
        OpenEditor editor = workspace.open("src/p/Main.rdsl", PROGRAM);
        workspace.build();
        workspace.write("src/p/Main.rdsl", "package p; class Main { int broken = ; }");
        List<String> questions = new ArrayList<>();
        workspace.dialogs().answerWith(dialog -> {
            questions.add(dialog.getText());
            dialog.close();
        });
        shortcut().launch(editor.part(), "run");
        Ui.awaitEquals(List.of("Errors in Workspace"), () -> questions);
        Ui.awaitEquals(0, () -> DebugPlugin.getDefault().getLaunchManager().getLaunches().length);
    }

    @Test
    void stopsAtABreakpointAndStepsThroughTheSource() throws Exception {
        IEclipsePreferences debugging = InstanceScope.INSTANCE.getNode("org.eclipse.debug.ui");
        debugging.put("org.eclipse.debug.ui.switch_perspective_on_suspend", "never");
        OpenEditor editor = workspace.open("src/p/Main.rdsl", PROGRAM);
        editor.part().getAdapter(IToggleBreakpointsTarget.class)
                .toggleLineBreakpoints(editor.part(), editor.part().selection());
        ILaunch launch = launch(editor, "debug");

        IThread thread = Ui.await(() -> launch.getDebugTarget() == null ? Optional.<IThread>empty()
                : Arrays.stream(launch.getDebugTarget().getThreads())
                        .filter(candidate -> candidate.getBreakpoints().length > 0).findAny(),
                Optional::isPresent).get();
        Ui.awaitEquals(true, thread::canStepOver);
        assertEquals(7, thread.getTopStackFrame().getLineNumber());
        assertEquals(workspace.file("src/p/Main.rdsl"),
                launch.getSourceLocator().getSourceElement(thread.getTopStackFrame()));

        thread.stepOver();
        Ui.awaitEquals("Main.rdsl:8", LaunchTest::shownPlace);
        assertEquals("3",
                ((IJavaStackFrame) thread.getTopStackFrame()).findVariable("last").getValue().getValueString());
    }
}
