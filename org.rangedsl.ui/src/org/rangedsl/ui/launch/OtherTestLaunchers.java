package org.rangedsl.ui.launch;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchListener;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.rangedsl.ui.Failures;

/** Warns when a launcher other than {@link TestLauncher}, such as a coverage tool's, may pass over tests. */
public final class OtherTestLaunchers implements ILaunchListener {
    @Override
    public void launchAdded(ILaunch launch) {
        ILaunchConfiguration configuration = launch.getLaunchConfiguration();
        try {
            if (configuration != null && TestLauncher.isMissedBy(configuration, launch.getLaunchMode())) {
                warn("'" + configuration.getName() + "' is not started by the launcher RangeDSL JUnit, and so may leave"
                        + " out the tests in .rdsl files. Choose that launcher in the configuration, or run the whole"
                        + " project.");
            }
        } catch (CoreException e) {
            Failures.log("Cannot read the launch configuration " + configuration.getName(), e);
        }
    }

    private static void warn(String message) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        workbench.getDisplay().asyncExec(() -> MessageDialog.openWarning(
                workbench.getModalDialogShellProvider().getShell(), "Tests May Be Left Out", message));
    }

    @Override
    public void launchChanged(ILaunch launch) {
        // Its launcher stays the same.
    }

    @Override
    public void launchRemoved(ILaunch launch) {
        // Nothing is kept of it.
    }
}
