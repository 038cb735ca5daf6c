package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.ui.IPackagesViewPart;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;

/** Drives the workbench from the UI thread, on which the tests run. */
final class Ui {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("rangedsl.test.patience", 60));

    private Ui() {
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** The active editor's file, and the text that is selected in it. */
    static String shownSelection() {
        return page().getActiveEditor() instanceof ITextEditor editor
                ? editor.getTitle() + " " + ((ITextSelection) editor.getSelectionProvider().getSelection()).getText()
                : "";
    }

    /** The rows of the tables and trees in a control, as far as they are unfolded. */
    static List<String> rows(Control root) {
        return Stream.concat(controls(root, Table.class).stream().flatMap(table -> Stream.of(table.getItems()))
                        .map(TableItem::getText),
                controls(root, Tree.class).stream().flatMap(tree -> rows(tree.getItems()))).toList();
    }

    static List<String> rows(String viewId) {
        IViewPart view = page().findView(viewId);
        return view == null ? List.of() : rows(view.getSite().getService(Composite.class));
    }

    private static Stream<String> rows(TreeItem[] items) {
        return Stream.of(items).flatMap(item -> Stream.concat(Stream.of(item.getText()),
                item.getExpanded() ? rows(item.getItems()) : Stream.empty()));
    }

    /** The pop-up that has a row with some text. */
    static Shell popupWith(String text) throws Exception {
        return await(() -> Stream.of(Display.getCurrent().getShells()).filter(shell -> shell.getParent() != null
                && rows(shell).toString().contains(text)).findFirst(), Optional::isPresent).get();
    }

    /** Chooses the first row of a pop-up whose label starts so. */
    static void choose(String label) throws Exception {
        List<TableItem> rows = await(() -> Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.getParent() != null).flatMap(shell -> controls(shell, Table.class).stream())
                .flatMap(table -> Arrays.stream(table.getItems())).toList(),
                items -> items.stream().anyMatch(item -> item.getText().startsWith(label)));
        TableItem row = rows.stream().filter(item -> item.getText().startsWith(label)).findFirst().orElseThrow();
        row.getParent().setSelection(row);
        row.getParent().notifyListeners(SWT.DefaultSelection, new Event());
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
        select(element).getSite().getService(IHandlerService.class).executeCommand(commandId, null);
    }

    /** Selects an element in the Package Explorer, which gets the focus. */
    static IPackagesViewPart select(Object element) throws Exception {
        IPackagesViewPart explorer = (IPackagesViewPart) page().showView(JavaUI.ID_PACKAGES);
        await(() -> {
            explorer.selectAndReveal(element);
            return page().getSelection();
        }, selection -> selection instanceof IStructuredSelection rows && element.equals(rows.getFirstElement()));
        explorer.getTreeViewer().getControl().setFocus();
        return explorer;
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
                ? type.matches(".*\\.(sourcelookup|viewers\\.model|model\\.elements|views\\.variables)\\..*")
                : !type.contains(".search.processing.");
    }
}
