package org.rangedsl.ui.refactoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.model.IBreakpoint;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ui.Failures;
import org.rangedsl.ui.launch.Breakpoints;
import org.rangedsl.ui.project.ProjectContents;
import org.rangedsl.ui.project.Resources;
import org.rangedsl.ui.project.WorkspaceSource;

/** Sets the breakpoints of a {@code .rdsl} file again once it has moved, since the debugger drops them then. */
final class MovedBreakpoints implements IResourceChangeListener {
    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        try {
            event.getDelta().accept(delta -> {
                if ((delta.getFlags() & IResourceDelta.MOVED_FROM) != 0 && Resources.isRdsl(delta.getResource())
                        && delta.getMovedFromPath().lastSegment().endsWith(SourceFile.EXTENSION)) {
                    rescue((IFile) delta.getResource());
                }
                return true;
            });
        } catch (CoreException e) {
            Failures.log("Cannot keep the breakpoints of a moved file", e);
        }
    }

    /** The markers must be read now, but the workspace cannot be changed until its listeners are done. */
    private static void rescue(IFile file) throws CoreException {
        IMarker[] markers = file.findMarkers(IBreakpoint.BREAKPOINT_MARKER, true, IResource.DEPTH_ZERO);
        List<Map<String, Object>> breakpoints = new ArrayList<>();
        for (IMarker marker : markers) {
            breakpoints.add(marker.getAttributes());
        }
        if (breakpoints.isEmpty()) {
            return;
        }
        Job job = new WorkspaceJob("Moving breakpoints") {
            @Override
            public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
                if (file.exists()) {
                    file.getWorkspace().deleteMarkers(markers);
                    SourceFile source = ProjectContents.around(file).source(Resources.pathOf(file))
                            .orElse(WorkspaceSource.of(file).source());
                    for (Map<String, Object> attributes : breakpoints) {
                        Breakpoints.restore(file, source.text(), attributes);
                    }
                }
                return Status.OK_STATUS;
            }
        };
        job.setRule(file);
        job.schedule();
    }
}
