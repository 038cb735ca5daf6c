package org.rangedsl.ui.launch;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.jdt.debug.ui.breakpoints.JavaBreakpointConditionEditor;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.dialogs.PropertyPage;
import org.rangedsl.ui.Failures;

/** Java's editor of a breakpoint's condition, which Java's own page has only for lines of {@code .java} files. */
public final class ConditionPage extends PropertyPage {
    private static final String ID = "org.rangedsl.ui.breakpointCondition";

    private final JavaBreakpointConditionEditor editor = new JavaBreakpointConditionEditor();

    /** Opens the properties of a breakpoint on this page. */
    static void open(IBreakpoint breakpoint, Shell parent) {
        PreferencesUtil.createPropertyDialogOn(parent, breakpoint, ID, null, null).open();
    }

    @Override
    protected Control createContents(Composite parent) {
        noDefaultAndApplyButton();
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(page);
        editor.createControl(page);
        try {
            editor.setInput(getElement());
        } catch (CoreException e) {
            show(e.getStatus());
        }
        editor.addPropertyListener((source, property) -> show(editor.getStatus()));
        return page;
    }

    private void show(IStatus status) {
        setErrorMessage(status.isOK() ? null : status.getMessage());
        setValid(status.isOK());
    }

    @Override
    public boolean performOk() {
        try {
            editor.doSave();
            return true;
        } catch (CoreException e) {
            Failures.show("Cannot set the condition", e);
            return false;
        }
    }
}
