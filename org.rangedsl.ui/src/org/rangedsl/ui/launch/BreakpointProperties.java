package org.rangedsl.ui.launch;

import org.eclipse.debug.ui.actions.RulerBreakpointAction;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.ui.texteditor.AbstractRulerActionDelegate;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.IUpdate;

/** Breakpoint Properties in the ruler's menu. It opens on the condition, whichever page was shown last. */
public final class BreakpointProperties extends AbstractRulerActionDelegate {
    private static final class Open extends RulerBreakpointAction implements IUpdate {
        Open(ITextEditor editor, IVerticalRulerInfo ruler) {
            super(editor, ruler);
            setText("Breakpoint P&roperties...");
        }

        @Override
        public void update() {
            setEnabled(getBreakpoint() != null);
        }

        @Override
        public void run() {
            ConditionPage.open(getBreakpoint(), getEditor().getSite().getShell());
        }
    }

    @Override
    protected IAction createAction(ITextEditor editor, IVerticalRulerInfo ruler) {
        return new Open(editor, ruler);
    }
}
