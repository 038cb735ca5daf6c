package org.rangedsl.ui.builder;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IJavaModelMarker;
import org.eclipse.jdt.core.compiler.CompilationParticipant;

/**
 * Keeps the Java compiler's errors in generated files out of the Problems view, which lists them on the source. They
 * get a type of their own, which the Java builder clears when it compiles the file again, since this class declares it.
 */
public final class MovedProblems extends CompilationParticipant {
    static final String TYPE = "org.rangedsl.ui.movedProblem";

    /**
     * Whether the Java builder has compiled a generated file since the last call. If so, it has cleared the marker
     * without a severity that this call leaves.
     */
    static boolean takeNoteOfCompilation(IFile generated) throws CoreException {
        boolean wasCompiled = Stream.of(generated.findMarkers(TYPE, false, IResource.DEPTH_ZERO))
                .allMatch(MovedProblems::isError);
        if (wasCompiled) {
            generated.createMarker(TYPE);
        }
        return wasCompiled;
    }

    static boolean isError(IMarker marker) {
        return marker.getAttribute(IMarker.SEVERITY, -1) == IMarker.SEVERITY_ERROR;
    }

    /** Warnings and tasks go: the source has its own. */
    static void hideIn(IProject project) throws CoreException {
        for (String type : List.of(IJavaModelMarker.JAVA_MODEL_PROBLEM_MARKER, IJavaModelMarker.TASK_MARKER)) {
            for (IMarker marker : project.findMarkers(type, false, IResource.DEPTH_INFINITE)) {
                if (GeneratedFiles.existingSourceOf(marker.getResource()).isPresent()) {
                    if (isError(marker)) {
                        marker.getResource().createMarker(TYPE, marker.getAttributes());
                    }
                    marker.delete();
                }
            }
        }
    }
}
