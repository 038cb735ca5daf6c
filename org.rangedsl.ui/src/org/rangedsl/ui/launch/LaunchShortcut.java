package org.rangedsl.ui.launch;

import org.eclipse.core.resources.IFile;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jdt.debug.ui.launchConfigurations.JavaApplicationLaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;

/** Run As and Debug As: launches the Java that a {@code .rdsl} file becomes, as an ordinary Java application. */
public final class LaunchShortcut implements ILaunchShortcut {

    @Override
    public void launch(ISelection selection, String mode) {
        SourceLaunch.fileOf(selection).ifPresentOrElse(file -> launch(file, mode),
                () -> new JavaApplicationLaunchShortcut().launch(selection, mode));
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        launch(ResourceUtil.getFile(editor.getEditorInput()), mode);
    }

    private static void launch(IFile file, String mode) {
        SourceLaunch.of(file, unit -> new JavaApplicationLaunchShortcut().launch(new StructuredSelection(unit), mode));
    }
}
