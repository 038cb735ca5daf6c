package org.rangedsl.ui.assist;

import java.util.stream.Stream;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jdt.core.IMember;
import org.eclipse.jdt.core.IType;
import org.eclipse.jdt.core.JavaModelException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/**
 * Sets the insertion point of a dialog that generates members, as it opens, to after the member at the caret. The
 * dialog does that itself only for the Java editor.
 *
 * @param previous the index of that member, or -1 if none comes before the caret
 */
record InsertionAtCaret(IJavaElement[] members, int previous) implements Listener {
    /** The list starts with the first and the last place, and goes on with the one after each member. */
    private static final int FIXED_CHOICES = 2;

    static InsertionAtCaret in(IType type, int caret) throws JavaModelException {
        IJavaElement[] members = type.getChildren();
        int next = 0;
        while (next < members.length && ((IMember) members[next]).getSourceRange().getOffset() <= caret) {
            next++;
        }
        return new InsertionAtCaret(members, next - 1);
    }

    @Override
    public void handleEvent(Event shown) {
        if (shown.widget instanceof Shell dialog && previous >= 0) {
            combosIn(dialog).filter(combo -> combo.getItemCount() == FIXED_CHOICES + members.length
                    && combo.getItem(FIXED_CHOICES + previous).contains("'" + members[previous].getElementName()))
                    .findFirst().ifPresent(combo -> {
                        combo.select(FIXED_CHOICES + previous);
                        combo.notifyListeners(SWT.Selection, new Event());
                    });
        }
    }

    private static Stream<Combo> combosIn(Control control) {
        return control instanceof Combo combo ? Stream.of(combo) : control instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(InsertionAtCaret::combosIn) : Stream.empty();
    }
}
