package org.rangedsl.ui.refactoring;

import org.eclipse.jdt.ui.actions.CCPActionGroup;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.navigator.CommonActionProvider;
import org.eclipse.ui.navigator.ICommonActionExtensionSite;
import org.eclipse.ui.navigator.ICommonViewerWorkbenchSite;

/**
 * Gives the Project Explorer's keys the Java tools' Copy and Paste, since the plain Paste does not tell
 * {@link SourceCopies}. The Java tools offer theirs by the window's selection, which is then still the previous one.
 */
public final class ProjectExplorerPaste extends CommonActionProvider {
    private CCPActionGroup javaActions;

    @Override
    public void init(ICommonActionExtensionSite site) {
        super.init(site);
        javaActions = new CCPActionGroup(((ICommonViewerWorkbenchSite) site.getViewSite()).getSite(),
                site.getStructuredViewer());
    }

    @Override
    public void fillActionBars(IActionBars bars) {
        javaActions.fillActionBars(bars);
    }

    @Override
    public void dispose() {
        javaActions.dispose();
    }
}
