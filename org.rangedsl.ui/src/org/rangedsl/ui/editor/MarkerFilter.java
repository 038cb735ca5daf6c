package org.rangedsl.ui.editor;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IAnnotationModelFactory;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.ResourceMarkerAnnotationModel;
import org.rangedsl.ui.builder.ProblemMarkers;

/** Keeps the builder's problems, which are those of the saved text, out of the editor, which shows its own. */
public final class MarkerFilter implements IAnnotationModelFactory {

    @Override
    public IAnnotationModel createAnnotationModel(IPath location) {
        IFile file = FileBuffers.getWorkspaceFileAtLocation(location);
        return file == null ? new AnnotationModel() : new ResourceMarkerAnnotationModel(file) {
            @Override
            protected boolean isAcceptable(IMarker marker) {
                return super.isAcceptable(marker) && !ProblemMarkers.isOurs(marker);
            }
        };
    }
}
