package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.ui.IPackagesViewPart;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Drives the workbench from the UI thread, on which the tests run. */
final class Ui {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private Ui() {
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static void dispatch() {
        boolean busy = true;
        while (busy) {
            busy = Display.getCurrent().readAndDispatch();
        }
    }

    /** Lets the workbench work until a value is as wanted, and returns it. */
    static <T> T await(Callable<T> value, Predicate<T> wanted) throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (true) {
            dispatch();
            T found = value.call();
            if (wanted.test(found)) {
                return found;
            }
            assertTrue(Instant.now().isBefore(deadline), () -> "gave up waiting, with " + found);
            Thread.sleep(10);
        }
    }

    static <T> void awaitEquals(T expected, Callable<T> value) throws Exception {
        await(value, expected::equals);
    }

    /** The controls of a type in and below a control, in the order of their creation. */
    static <C> List<C> controls(Control root, Class<C> type) {
        List<C> found = new ArrayList<>();
        if (type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(controls(child, type)));
        }
        return found;
    }

    static <C> List<C> controls(IWorkbenchPart part, Class<C> type) {
        return controls(part.getSite().getService(Composite.class), type);
    }

    /** Selects an element in the Package Explorer, and runs a command on it. */
    static void execute(String commandId, Object element) throws Exception {
        IViewPart explorer = page().showView(JavaUI.ID_PACKAGES);
        await(() -> {
            ((IPackagesViewPart) explorer).selectAndReveal(element);
            return page().getSelection();
        }, selection -> selection instanceof IStructuredSelection rows && element.equals(rows.getFirstElement()));
        explorer.getSite().getService(IHandlerService.class).executeCommand(commandId, null);
    }

    /** Waits for the background jobs that would complain if a project vanished under them. */
    static void settle() throws Exception {
        await(() -> Arrays.stream(Job.getJobManager().find(null)).filter(Ui::mayReadProjects).toList(), List::isEmpty);
    }

    /** Waits for the reconcilers of closed Java editors, which are threads and no jobs. */
    static void awaitJavaReconcilers() throws Exception {
        awaitEquals(false, () -> Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().endsWith(".JavaReconciler")));
    }

    /** The Java indexer takes long and copes. Of the jobs that sleep, only the debugger's sources and views matter. */
    private static boolean mayReadProjects(Job job) {
        String type = job.getClass().getName();
        return job.getState() == Job.SLEEPING
                ? type.matches(".*\\.(sourcelookup|viewers\\.model|model\\.elements)\\..*")
                : !type.contains(".search.processing.");
    }
}
