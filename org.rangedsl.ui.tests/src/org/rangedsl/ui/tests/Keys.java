package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/**
 * Works the workbench as a user does: by its keys, menus and dialogs. A call that opens a modal dialog returns only
 * when that closes, so make it through {@link #inDialog}. Labels are written without mnemonics and keys.
 */
final class Keys {
    private Keys() {
    }

    /** What the user does to open a dialog. */
    interface Opening {
        void run() throws Exception;
    }

    /** What the user does in an open dialog. */
    interface Visit {
        void work(Shell dialog) throws Exception;
    }

    /** Presses keys where the focus is, as in "Ctrl+T", "Alt+Shift+X T", "Enter", "Esc" or "ARROW_DOWN Tab". */
    static void press(String strokes) throws Exception {
        for (KeyStroke stroke : KeySequence.getInstance(strokes).getKeyStrokes()) {
            int key = stroke.getNaturalKey();
            strike(stroke.getModifierKeys(), key <= Character.MAX_VALUE ? Character.toLowerCase(key) : key);
        }
    }

    /** Types Latin-1 text where the focus is. */
    static void type(String text) throws Exception {
        for (char key : text.toCharArray()) {
            strike(SWT.NONE, key == '\n' ? SWT.CR : key);
        }
    }

    /** Moves the mouse to a point of the screen. */
    static void movePointer(Point target) throws Exception {
        activeShell();
        Display.getCurrent().setCursorLocation(target);
        catchUp();
    }

    /** Chooses an item of the menu bar, as in {@code menu("Refactor", "Rename...")}. */
    static void menu(String... path) throws Exception {
        activeShell();
        choose(Ui.page().getWorkbenchWindow().getShell().getMenuBar(), List.of(path));
    }

    /** Chooses an item of the context menu of the control that has the focus. */
    static void contextMenu(String... path) throws Exception {
        activeShell();
        contextMenu(Display.getCurrent().getFocusControl(), path);
    }

    static void contextMenu(Control control, String... path) {
        control.notifyListeners(SWT.MenuDetect, new Event());
        assertNotNull(control.getMenu(), control + " has no context menu");
        choose(control.getMenu(), List.of(path));
    }

    /**
     * Opens the dialog whose title starts so, works in it, and waits until it has closed. The visit must close it; it
     * may open further dialogs in the same way. If it fails, the dialog is closed and the failure is thrown here.
     */
    static void inDialog(String title, Opening opening, Visit visit) throws Exception {
        new ExpectedDialog(title, visit).openBy(opening);
    }

    /** Clicks a push button, check box or radio button, once it is enabled. */
    static void click(Shell dialog, String label) throws Exception {
        Button button = button(dialog, label);
        Ui.await(() -> label + " is enabled: " + button.isEnabled(), state -> state.endsWith("true"));
        if ((button.getStyle() & SWT.RADIO) != 0) {
            for (Control sibling : button.getParent().getChildren()) {
                if (sibling instanceof Button other && (other.getStyle() & SWT.RADIO) != 0 && other.getSelection()) {
                    other.setSelection(false);
                    other.notifyListeners(SWT.Selection, new Event());
                }
            }
        }
        button.setSelection(!button.getSelection());
        button.notifyListeners(SWT.Selection, new Event());
        Ui.dispatch();
    }

    static Button button(Shell dialog, String label) {
        List<Button> buttons = Ui.controls(dialog, Button.class).stream().filter(Button::isVisible).toList();
        return buttons.stream().filter(each -> plain(each.getText()).equals(label)).findFirst()
                .orElseThrow(() -> new AssertionError("no button " + label + " among " + buttons));
    }

    /** Types over the text of the field that follows a label. */
    static void fill(Shell dialog, String label, String text) throws Exception {
        Text field = field(dialog, label);
        activeShell();
        field.setFocus();
        field.selectAll();
        type(text.isEmpty() ? "\b" : text);
    }

    static Text field(Shell dialog, String label) {
        return Ui.controls(dialog, Control.class).stream().filter(Control::isVisible)
                .dropWhile(control -> !(control instanceof Label shown && plain(shown.getText()).equals(label)))
                .filter(Text.class::isInstance).map(Text.class::cast).findFirst()
                .orElseThrow(() -> new AssertionError("no field " + label + " in " + Dialogs.textOf(dialog)));
    }

    private static void strike(int modifiers, int key) throws Exception {
        // SWT posts to the uppermost window, which may be a pop-up that does not have the focus.
        activeShell().moveAbove(null);
        List<Integer> keys = new ArrayList<>();
        IntStream.of(SWT.CTRL, SWT.ALT, SWT.SHIFT).filter(modifier -> (modifiers & modifier) != 0).forEach(keys::add);
        keys.add(key);
        keys.forEach(each -> post(SWT.KeyDown, each));
        keys.forEach(each -> post(SWT.KeyUp, each));
        Ui.dispatch();
    }

    private static void post(int type, int key) {
        Event event = new Event();
        event.type = type;
        event.keyCode = key;
        event.character = key <= Character.MAX_VALUE ? (char) key : 0;
        assertTrue(Display.getCurrent().post(event), "no window takes keys");
    }

    /** Without a window manager, no window gets the focus at the start or when a dialog closes. */
    private static Shell activeShell() throws Exception {
        Display display = Display.getCurrent();
        return Ui.await(() -> {
            catchUp();
            if (display.getActiveShell() == null || !display.getActiveShell().isVisible()) {
                Stream.of(display.getShells()).filter(shell -> shell.isVisible() && isModal(shell))
                        .reduce((outer, inner) -> inner).orElse(Ui.page().getWorkbenchWindow().getShell())
                        .forceActive();
                catchUp();
            }
            return Optional.ofNullable(display.getFocusControl()).map(Control::getShell);
        }, Optional::isPresent).get();
    }

    /** SWT calls a window active before the X server has said so. Its answer to a question follows its events. */
    private static void catchUp() {
        Display.getCurrent().getCursorLocation();
        Ui.dispatch();
    }

    private static boolean isModal(Shell shell) {
        return (shell.getStyle() & (SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL)) != 0;
    }

    /** Menus fill themselves when they are shown. The system hides them before it reports the choice. */
    private static void choose(Menu top, List<String> path) {
        List<Menu> shown = new ArrayList<>();
        MenuItem item = null;
        for (String label : path) {
            Menu menu = item == null ? top : item.getMenu();
            menu.notifyListeners(SWT.Show, new Event());
            shown.add(0, menu);
            List<String> labels = Stream.of(menu.getItems()).map(each -> plain(each.getText())).toList();
            assertTrue(labels.contains(label), () -> "no item " + label + " among " + labels);
            item = menu.getItem(labels.indexOf(label));
            assertTrue(item.isEnabled(), label + " is disabled");
        }
        shown.forEach(menu -> menu.notifyListeners(SWT.Hide, new Event()));
        if ((item.getStyle() & (SWT.CHECK | SWT.RADIO)) != 0) {
            item.setSelection((item.getStyle() & SWT.RADIO) != 0 || !item.getSelection());
        }
        item.notifyListeners(SWT.Selection, new Event());
        Ui.dispatch();
    }

    /** Without the mnemonic, the key, and the number that Run As puts in front. */
    private static String plain(String label) {
        return Action.removeMnemonics(Action.removeAcceleratorText(label)).replaceFirst("^\\d ", "").strip();
    }
}
