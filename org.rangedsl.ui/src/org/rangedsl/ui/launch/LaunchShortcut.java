package org.rangedsl.ui.launch;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.debug.ui.launchConfigurations.JavaApplicationLaunchShortcut;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.rangedsl.ui.Failures;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.builder.GeneratedFiles;
import org.rangedsl.ui.project.RangeDslNature;

/** Run As and Debug As: launches the Java that a {@code .rdsl} file becomes, as an ordinary Java application. */
public final class LaunchShortcut implements ILaunchShortcut {

    @Override
    public void launch(ISelection selection, String mode) {
        launch(Adapters.adapt(((IStructuredSelection) selection).getFirstElement(), IFile.class), mode);
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        launch(ResourceUtil.getFile(editor.getEditorInput()), mode);
    }

    private static void launch(IFile file, String mode) {
        try {
            if (file == null || !file.getProject().hasNature(RangeDslNature.ID)) {
                refuse("The file is in no RangeDSL project. Choose Configure > Enable RangeDSL on a Java project.");
            } else if (IDE.saveAllEditors(new IResource[] {file.getProject()}, true) && build(file.getProject())) {
                GeneratedFiles.outputOf(file).map(JavaCore::create).ifPresentOrElse(
                        unit -> new JavaApplicationLaunchShortcut().launch(new StructuredSelection(unit), mode),
                        () -> refuse(file.getName() + " has errors, or is in no source folder."));
            }
        } catch (CoreException e) {
            Failures.show("Cannot launch " + file.getName(), e);
        }
    }

    private static boolean build(IProject project) {
        return Operations.run("Cannot build " + project.getName(),
                monitor -> project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, monitor));
    }

    private static void refuse(String reason) {
        MessageDialog.openError(PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), "Cannot Launch",
                reason);
    }
}
