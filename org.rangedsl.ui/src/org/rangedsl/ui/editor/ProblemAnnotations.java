package org.rangedsl.ui.editor;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.ide.Analysis;
import org.rangedsl.ui.builder.ProblemMarkers;

/** Underlines the errors and warnings of the text as it stands. */
final class ProblemAnnotations implements LiveAnalysis.Listener {
    private static final String TYPES = "org.eclipse.ui.workbench.texteditor.";

    private final ISourceViewer viewer;
    private Annotation[] shown = {};

    ProblemAnnotations(ISourceViewer viewer) {
        this.viewer = viewer;
    }

    @Override
    public void analysed(Analysis analysis) {
        Map<Annotation, Position> annotations = new HashMap<>();
        for (Diagnostic diagnostic : analysis.diagnostics()) {
            annotations.put(new Annotation(TYPES + (diagnostic.isError() ? "error" : "warning"), false,
                    ProblemMarkers.message(diagnostic)), position(diagnostic));
        }
        replace(annotations);
    }

    /** The annotation model outlives the editor if another shows the same file. */
    void clear() {
        replace(Map.of());
    }

    private void replace(Map<Annotation, Position> annotations) {
        if (viewer.getAnnotationModel() instanceof IAnnotationModelExtension model) {
            model.replaceAnnotations(shown, annotations);
            shown = annotations.keySet().toArray(Annotation[]::new);
        }
    }

    /** What is missing has no text of its own, so the character before it is underlined. */
    private static Position position(Diagnostic diagnostic) {
        int start = diagnostic.region().start();
        return diagnostic.region().length() > 0 ? new Position(start, diagnostic.region().length())
                : new Position(Math.max(0, start - 1), Math.min(1, diagnostic.file().text().length()));
    }
}
