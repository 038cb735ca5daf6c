package org.rangedsl.ui.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Visits a modal dialog from within its own event loop, since the test's thread is held there until it closes. */
final class ExpectedDialog {
    private static final int POLL_MILLISECONDS = 20;
    /** The outermost first. */
    private static final List<ExpectedDialog> EXPECTED = new ArrayList<>();

    private final String title;
    private final FutureTask<Void> visit;
    private final Runnable poll = this::poll;
    private final List<Shell> earlier = Stream.of(Display.getCurrent().getShells()).filter(Shell::isVisible).toList();
    private Shell dialog;

    ExpectedDialog(String title, Keys.Visit user) {
        this.title = title;
        visit = new FutureTask<>(() -> {
            try {
                user.work(dialog);
                Ui.await(() -> dialog.isDisposed() ? "" : Dialogs.textOf(dialog), String::isEmpty);
            } finally {
                if (!dialog.isDisposed()) {
                    dialog.close();
                }
            }
            return null;
        });
    }

    static boolean isExpected(Shell shell) {
        return EXPECTED.stream().anyMatch(expected -> shell == expected.dialog || expected.awaits(shell));
    }

    void openBy(Keys.Opening opening) throws Exception {
        EXPECTED.add(this);
        try {
            poll();
            opening.run();
            Ui.await(() -> visit.isDone() ? "" : "no dialog " + title, String::isEmpty);
            visit.get();
        } catch (ExecutionException e) {
            throw new AssertionError("in the dialog " + title + ": " + e.getCause(), e.getCause());
        } finally {
            Display.getCurrent().timerExec(-1, poll);
            EXPECTED.remove(this);
        }
    }

    private boolean awaits(Shell shell) {
        return dialog == null && shell.isVisible() && shell.getText().startsWith(title) && !earlier.contains(shell)
                && !(shell.getData() instanceof ProgressMonitorDialog);
    }

    private void poll() {
        Optional<Shell> opened = Stream.of(Display.getCurrent().getShells()).filter(this::awaits).findFirst();
        if (opened.isPresent()) {
            dialog = opened.get();
            Display.getCurrent().asyncExec(visit);
        } else {
            Display.getCurrent().timerExec(POLL_MILLISECONDS, poll);
        }
    }
}
