package org.rangedsl.workbench;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.osgi.framework.FrameworkUtil;

/** Imports the project that {@code ./rdsl workbench} has laid into a new workspace, and opens its first source. */
public final class FirstStart implements IStartup {

    @Override
    public void earlyStartup() {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("examples");
        IPath folder = project.getParent().getLocation().append(project.getName());
        // A user who deletes the project from the workspace does not want it back.
        File imported = Platform.getStateLocation(FrameworkUtil.getBundle(getClass())).append("imported").toFile();
        try {
            if (folder.append(".project").toFile().exists() && imported.createNewFile() && !project.exists()) {
                project.create(null);
                project.open(null);
                project.setDefaultCharset("UTF-8", null);
                // Else Ctrl+C in the terminal would leave the project closed at the next start.
                project.getWorkspace().save(true, null);
                Arrays.stream(project.getFolder("examples").members())
                        .filter(member -> "rdsl".equals(member.getFileExtension())).findFirst().ifPresent(
                                first -> PlatformUI.getWorkbench().getDisplay().asyncExec(() -> open((IFile) first)));
            }
        } catch (CoreException | IOException e) {
            ILog.of(getClass()).error("Cannot import the examples", e);
        }
    }

    private void open(IFile file) {
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        try {
            page.getWorkbenchWindow().getShell().setMaximized(true);
            BasicNewResourceWizard.selectAndReveal(file, page.getWorkbenchWindow());
            IDE.openEditor(page, file);
        } catch (PartInitException e) {
            ILog.of(getClass()).error("Cannot open " + file.getName(), e);
        }
    }
}
