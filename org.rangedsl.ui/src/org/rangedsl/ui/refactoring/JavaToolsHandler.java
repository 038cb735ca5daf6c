package org.rangedsl.ui.refactoring;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.SubContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** Gives each {@link JavaToolsCommand} the first word when its key is pressed, or its entry in a menu is chosen. */
public final class JavaToolsHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        IWorkbenchPart part = HandlerUtil.getActivePart(event);
        JavaToolsCommand.withId(event.getCommand().getId()).filter(command -> !command.takesOver(part))
                .ifPresent(command -> command.leaveToJavaTools(part));
        return null;
    }

    /** The menus of the Java tools run their actions directly, past any handler. */
    static void filter(Event selection) {
        if (selection.widget instanceof MenuItem item && entryOf(item) instanceof ActionContributionItem entry
                && JavaToolsCommand.withId(entry.getAction().getActionDefinitionId())
                        .filter(command -> command.takesOver(PlatformUI.getWorkbench().getActiveWorkbenchWindow()
                                .getPartService().getActivePart())).isPresent()) {
            selection.type = SWT.None;
        }
    }

    /** The menu bar wraps its entries. */
    private static Object entryOf(MenuItem item) {
        return item.getData() instanceof SubContributionItem wrapper ? wrapper.getInnerItem() : item.getData();
    }
}
