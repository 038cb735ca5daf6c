package org.rangedsl.ui.refactoring;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/** Installs the listeners through which RangeDSL takes part in what the Java tools and the workspace do. */
public final class RefactoringStartup implements IStartup {
    @Override
    public void earlyStartup() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(new MovedBreakpoints(),
                IResourceChangeEvent.POST_CHANGE);
        Display display = PlatformUI.getWorkbench().getDisplay();
        display.asyncExec(() -> display.addFilter(SWT.Selection, JavaToolsHandler::filter));
    }
}
