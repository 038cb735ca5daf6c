package org.rangedsl.ui.tests;

import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jdt.junit.JUnitCore;
import org.eclipse.jdt.junit.TestRunListener;
import org.eclipse.jdt.junit.model.ITestCaseElement;
import org.eclipse.jdt.junit.model.ITestElement;
import org.eclipse.jdt.junit.model.ITestElementContainer;
import org.eclipse.jdt.junit.model.ITestRunSession;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Records the JUnit runs that a test starts, and ends its launches. Order it after the {@link Workspace}. */
final class Launches implements BeforeEachCallback, AfterEachCallback {
    private final Queue<List<String>> runs = new ConcurrentLinkedQueue<>();
    private final TestRunListener listener = new TestRunListener() {
        @Override
        public void sessionFinished(ITestRunSession session) {
            runs.add(results(session).sorted().toList());
        }
    };

    @Override
    public void beforeEach(ExtensionContext context) {
        InstanceScope.INSTANCE.getNode("org.eclipse.debug.ui")
                .put("org.eclipse.debug.ui.switch_perspective_on_suspend", "never");
        JUnitCore.addTestRunListener(listener);
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        JUnitCore.removeTestRunListener(listener);
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        for (ILaunch launch : manager.getLaunches()) {
            launch.terminate();
            Ui.awaitEquals(true, launch::isTerminated);
            Ui.settle();
            manager.removeLaunch(launch);
        }
        // The Debug view may still be fetching the label of a launch, which reads its configuration.
        Ui.settle();
        for (ILaunchConfiguration configuration : manager.getLaunchConfigurations()) {
            configuration.delete();
        }
        // These views log an error if they are closed while they update their details.
        for (String view : List.of(IDebugUIConstants.ID_VARIABLE_VIEW, IDebugUIConstants.ID_EXPRESSION_VIEW,
                IDebugUIConstants.ID_BREAKPOINT_VIEW)) {
            Ui.settle();
            Ui.page().hideView(Ui.page().findView(view));
        }
    }

    /** Waits for the end of the next JUnit run, and gives its tests, each as "class.method result". */
    List<String> awaitTests() throws Exception {
        List<String> tests = Ui.await(runs::poll, Objects::nonNull);
        // The JUnit view hears of the end after this listener, and logs an error if it is closed in between.
        Ui.awaitEquals(false, () -> Thread.getAllStackTraces().values().stream().flatMap(Stream::of)
                .anyMatch(frame -> frame.getMethodName().equals("testRunEnded")));
        return tests;
    }

    private static Stream<String> results(ITestElement element) {
        if (element instanceof ITestCaseElement test) {
            return Stream.of(test.getTestClassName() + "." + test.getTestMethodName() + " "
                    + test.getTestResult(false));
        }
        return Stream.of(((ITestElementContainer) element).getChildren()).flatMap(Launches::results);
    }
}
