package org.rangedsl.ui.launch;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;

/** Serves the keys that run or debug a Java application or a JUnit test, where the file is a {@code .rdsl} file. */
public final class LaunchKeys extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        String command = event.getCommand().getId();
        ILaunchShortcut shortcut = command.contains(".junit.") ? new TestShortcut() : new LaunchShortcut();
        String mode = command.endsWith(".debug") ? ILaunchManager.DEBUG_MODE : ILaunchManager.RUN_MODE;
        if (HandlerUtil.getActivePart(event) instanceof IEditorPart editor) {
            shortcut.launch(editor, mode);
        } else {
            shortcut.launch(HandlerUtil.getCurrentSelection(event), mode);
        }
        return null;
    }
}
