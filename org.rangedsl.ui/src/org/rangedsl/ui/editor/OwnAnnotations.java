package org.rangedsl.ui.editor;

import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;

/** One group of annotations that an editor adds to its text, and replaces as a whole. */
final class OwnAnnotations {
    private final ISourceViewer viewer;
    private Annotation[] shown = {};

    OwnAnnotations(ISourceViewer viewer) {
        this.viewer = viewer;
    }

    void show(Map<Annotation, Position> annotations) {
        if (viewer.getAnnotationModel() instanceof IAnnotationModelExtension model) {
            model.replaceAnnotations(shown, annotations);
            shown = annotations.keySet().toArray(Annotation[]::new);
        }
    }

    /** The annotation model outlives the editor if another shows the same file. */
    void clear() {
        show(Map.of());
    }
}
