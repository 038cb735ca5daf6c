package org.rangedsl.ui.launch;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.jface.viewers.IStructuredSelection;

/** Has the Breakpoints view show the details of a {@code .rdsl} breakpoint as for a Java line, with its condition. */
@SuppressWarnings("restriction") // Java's panes, and the choice among them, have no API.
public final class ConditionPane extends org.eclipse.jdt.internal.debug.ui.breakpoints.BreakpointDetailPaneFactory {
    private static final String OF_A_LINE =
            org.eclipse.jdt.internal.debug.ui.breakpoints.LineBreakpointDetailPane.DETAIL_PANE_LINE_BREAKPOINT;

    @Override
    public Set<String> getDetailPaneTypes(IStructuredSelection selection) {
        Set<String> offered = new HashSet<>(super.getDetailPaneTypes(selection));
        offered.add(OF_A_LINE);
        // Java's factory offers a pane without a condition, and would be asked first for the default.
        var panes = org.eclipse.debug.internal.ui.views.variables.details.DetailPaneManager.getDefault();
        if (panes.getUserPreferredDetailPane(offered) == null) {
            panes.setPreferredDetailPane(offered, OF_A_LINE);
        }
        return offered;
    }
}
