package org.rangedsl.ui;

import java.lang.reflect.InvocationTargetException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.WorkspaceModifyOperation;

/** Changes the workspace at the user's request. */
public final class Operations {
    private Operations() {
    }

    /** Runs the work as one change, with progress, and shows its failure. Returns whether it was done. */
    public static boolean run(String failure, ICoreRunnable work) {
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                    work.run(monitor);
                }
            });
            return true;
        } catch (InvocationTargetException e) {
            Failures.show(failure, e.getCause());
            return false;
        } catch (InterruptedException cancelled) {
            return false;
        }
    }
}
