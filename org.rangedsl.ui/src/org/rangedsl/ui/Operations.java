package org.rangedsl.ui;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.xtext.util.CancelIndicator;

/** Does what the user has asked for off the UI thread, with progress that can be cancelled if it takes long. */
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

    /** Empty if the work has no result, is cancelled, or fails, which is then shown. */
    public static <T> Optional<T> compute(String title, Computation<T> work) {
        AtomicReference<Optional<T>> result = new AtomicReference<>(Optional.empty());
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                monitor.beginTask(title, IProgressMonitor.UNKNOWN);
                try {
                    result.set(work.run(monitor::isCanceled));
                } catch (CoreException e) {
                    throw new InvocationTargetException(e);
                } catch (CancellationException e) {
                    throw new InterruptedException();
                }
            });
        } catch (InvocationTargetException e) {
            Failures.show(title + " has failed", e.getCause());
        } catch (InterruptedException cancelled) {
            return Optional.empty();
        }
        return result.get();
    }

    /** Work that changes nothing. */
    public interface Computation<T> {
        Optional<T> run(CancelIndicator cancel) throws CoreException;
    }
}
