package org.rangedsl.ui.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** Answers modal dialogs, which would otherwise hold the UI thread, and the test with it, for ever. */
final class Dialogs {
    private static final int POLL_MILLISECONDS = 200;

    private final List<String> unexpected = new ArrayList<>();
    private final Set<Shell> answering = new HashSet<>();
    private Optional<Consumer<Shell>> user = Optional.empty();
    private final Runnable poll = this::poll;

    void startWatching() {
        Display.getCurrent().timerExec(POLL_MILLISECONDS, poll);
    }

    /** Returns the text of each dialog that nobody expected. */
    List<String> stopWatching() {
        Display.getCurrent().timerExec(-1, poll);
        return unexpected;
    }

    /** From now on, an open dialog is shown to the user, again and again until it closes. */
    void answerWith(Consumer<Shell> answer) {
        user = Optional.of(answer);
    }

    static String textOf(Shell dialog) {
        return dialog.getText() + Stream.concat(Ui.controls(dialog, Label.class).stream().map(Label::getText),
                Ui.controls(dialog, Table.class).stream().flatMap(table -> Arrays.stream(table.getItems()))
                        .map(TableItem::getText)).toList();
    }

    /** Presses the button that Enter would press, if there is one. */
    static void confirm(Shell dialog) {
        Button button = dialog.getDefaultButton();
        if (button != null && button.isEnabled()) {
            button.notifyListeners(SWT.Selection, new Event());
        }
    }

    /** An answer may open another dialog, so polling goes on during it, but passes over the dialog being answered. */
    private void poll() {
        startWatching();
        for (Shell shell : Display.getCurrent().getShells()) {
            if (waitsForTheUser(shell) && answering.add(shell)) {
                Display.getCurrent().asyncExec(() -> {
                    if (!shell.isDisposed()) {
                        user.orElse(this::dismiss).accept(shell);
                    }
                    answering.remove(shell);
                });
            }
        }
    }

    private static boolean waitsForTheUser(Shell shell) {
        return shell.isVisible() && shell.getData() instanceof Dialog dialog
                && !(dialog instanceof ProgressMonitorDialog || dialog instanceof WizardDialog)
                && !dialog.getClass().getSimpleName().startsWith("Blocked") && !ExpectedDialog.isExpected(shell);
    }

    private void dismiss(Shell shell) {
        unexpected.add(textOf(shell));
        shell.close();
    }
}
