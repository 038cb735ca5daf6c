package org.rangedsl.ui.debug;

import org.eclipse.core.runtime.Adapters;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IExpressionManager;
import org.eclipse.debug.core.model.IWatchExpression;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jdt.debug.core.IJavaStackFrame;
import org.eclipse.ui.PartInitException;
import org.rangedsl.ui.Failures;
import org.rangedsl.ui.documents.SourceEditor;

/** Makes a watch expression of the selected text. */
public final class Watches {
    private Watches() {
    }

    public static boolean arePossible() {
        return Adapters.adapt(DebugUITools.getDebugContext(), IJavaStackFrame.class) != null;
    }

    public static void addSelection(SourceEditor editor) {
        if (editor.selection().getLength() == 0) {
            editor.complain("Select the expression to watch.");
            return;
        }
        IExpressionManager expressions = DebugPlugin.getDefault().getExpressionManager();
        IWatchExpression watch = expressions.newWatchExpression(editor.selection().getText());
        expressions.addExpression(watch);
        watch.setExpressionContext(Adapters.adapt(DebugUITools.getDebugContext(), IJavaStackFrame.class));
        try {
            editor.getSite().getPage().showView(IDebugUIConstants.ID_EXPRESSION_VIEW);
        } catch (PartInitException e) {
            Failures.show("Cannot open the Expressions view", e);
        }
    }
}
