package org.rangedsl.ui.builder;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;
import org.rangedsl.ui.project.RelatedProjects;

/**
 * Has the open Java editors look for errors again after generated declarations have changed. A refactoring edits their
 * text before the build, and of a later change to other files only the active editor takes notice.
 */
final class OpenJavaEditors extends Job {
    private final IProject project;

    private OpenJavaEditors(IProject project) {
        super("Checking the open Java files");
        this.project = project;
    }

    static void recheckAfterBuildOf(IProject project) {
        Job job = new OpenJavaEditors(project);
        job.setSystem(true);
        job.setRule(project.getWorkspace().getRoot());
        job.schedule();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            List<IJavaProject> related = RelatedProjects.of(project).all();
            for (ICompilationUnit open : JavaCore.getWorkingCopies(null)) {
                if (related.contains(open.getJavaProject()) && open.getResource().exists()) {
                    // The Java editor has no API for this, but it answers any change to its file's problems.
                    open.getResource().createMarker(IMarker.PROBLEM, Map.of(IMarker.TRANSIENT, true)).delete();
                }
            }
            return Status.OK_STATUS;
        } catch (CoreException e) {
            return e.getStatus();
        }
    }
}
