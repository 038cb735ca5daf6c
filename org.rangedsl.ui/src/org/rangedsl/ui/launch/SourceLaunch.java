package org.rangedsl.ui.launch;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.rangedsl.ui.Failures;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.builder.GeneratedFiles;
import org.rangedsl.ui.project.RangeDslNature;

/** Saves and builds a {@code .rdsl} file, and hands the Java that it becomes to one of Java's launchers. */
final class SourceLaunch {
    private SourceLaunch() {
    }

    static void of(IFile file, Consumer<ICompilationUnit> launcher) {
        try {
            if (file == null || !file.getProject().hasNature(RangeDslNature.ID)) {
                refuse("The file is in no RangeDSL project. Choose Configure > Enable RangeDSL on a Java project.");
            } else if (IDE.saveAllEditors(new IResource[] {file.getProject()}, true) && build(file.getProject())) {
                GeneratedFiles.outputOf(file).map(JavaCore::createCompilationUnitFrom).ifPresentOrElse(launcher,
                        () -> refuse(file.getName() + " has errors, or is in no source folder."));
            }
        } catch (CoreException e) {
            Failures.show("Cannot launch " + file.getName(), e);
        }
    }

    /** Empty unless a single file is selected: to launch the first of several would pass for all of them. */
    static Optional<IFile> fileOf(ISelection selection) {
        return selection instanceof IStructuredSelection rows && rows.size() == 1
                && Adapters.adapt(rows.getFirstElement(), IResource.class) instanceof IFile file
                ? Optional.of(file) : Optional.empty();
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
