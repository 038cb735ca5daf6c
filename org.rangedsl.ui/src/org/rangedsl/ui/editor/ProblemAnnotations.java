package org.rangedsl.ui.editor;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.quickassist.IQuickFixableAnnotation;
import org.eclipse.jface.text.source.Annotation;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ui.builder.ProblemMarkers;
import org.rangedsl.ui.documents.LiveAnalysis;

/** Underlines the errors and warnings of the text as it stands. */
record ProblemAnnotations(OwnAnnotations shown) implements LiveAnalysis.Listener {
    private static final String TYPES = "org.eclipse.ui.workbench.texteditor.";

    /** The ruler shows a light bulb on one that has a fix. */
    private static final class Problem extends Annotation implements IQuickFixableAnnotation {
        private boolean hasFix;

        Problem(Diagnostic diagnostic, boolean hasFix) {
            super(TYPES + (diagnostic.isError() ? "error" : "warning"), false, ProblemMarkers.message(diagnostic));
            this.hasFix = hasFix;
        }

        @Override
        public boolean isQuickFixable() {
            return hasFix;
        }

        @Override
        public boolean isQuickFixableStateSet() {
            return true;
        }

        @Override
        public void setQuickFixable(boolean state) {
            hasFix = state;
        }
    }

    @Override
    public void analysed(Analysis analysis) {
        Map<Annotation, Position> annotations = new HashMap<>();
        for (Diagnostic diagnostic : analysis.diagnostics()) {
            boolean hasFix = !analysis.fixes().get(diagnostic).isEmpty();
            annotations.put(new Problem(diagnostic, hasFix), position(diagnostic));
        }
        shown.show(annotations);
    }

    /** What is missing has no text of its own, so the character before it is underlined. */
    private static Position position(Diagnostic diagnostic) {
        int start = diagnostic.region().start();
        return diagnostic.region().length() > 0 ? new Position(start, diagnostic.region().length())
                : new Position(Math.max(0, start - 1), Math.min(1, diagnostic.file().text().length()));
    }
}
