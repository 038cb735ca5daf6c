package org.rangedsl.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.quickassist.IQuickFixableAnnotation;
import org.eclipse.jface.text.source.Annotation;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.analysis.Problems;
import org.rangedsl.ide.corrections.ActionFinder;
import org.rangedsl.ui.builder.ProblemMarkers;
import org.rangedsl.ui.builder.SourceWarning;
import org.rangedsl.ui.documents.LiveAnalysis;

/** Underlines the errors and warnings of the text as it stands. */
record ProblemAnnotations(OwnAnnotations shown, OwnAnnotations warnings) implements LiveAnalysis.Listener {
    private static final String TYPES = "org.eclipse.ui.workbench.texteditor.";
    private static final Map<Integer, String> KINDS =
            Map.of(IMarker.SEVERITY_ERROR, "error", IMarker.SEVERITY_WARNING, "warning", IMarker.SEVERITY_INFO, "info");

    /** The ruler shows a light bulb on one that has a fix. */
    private static final class Problem extends Annotation implements IQuickFixableAnnotation {
        private boolean hasFix;

        Problem(String kind, String message, boolean hasFix) {
            super(TYPES + kind, false, message);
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
    public void checked(Problems problems) {
        show(problems.diagnostics(), diagnostic -> false);
    }

    @Override
    public void analysed(Analysis analysis) {
        show(analysis.diagnostics(),
                found -> !analysis.fixes().get(found).isEmpty() || ActionFinder.mayWriteCodeFor(found));
    }

    @Override
    public void warned(Analysis analysis, List<SourceWarning> found) {
        Map<Annotation, Position> annotations = new HashMap<>();
        for (SourceWarning warning : found) {
            boolean hasFix = analysis.facts().unused().stream()
                    .anyMatch(unused -> unused.region().equals(warning.region()) && !unused.removal().isEmpty());
            annotations.put(new Problem(KINDS.get(warning.severity()), warning.message(), hasFix),
                    new Position(warning.region().start(), warning.region().length()));
        }
        warnings.show(annotations);
    }

    private void show(List<Diagnostic> diagnostics, Predicate<Diagnostic> hasFix) {
        Map<Annotation, Position> annotations = new HashMap<>();
        for (Diagnostic diagnostic : diagnostics) {
            annotations.put(new Problem(diagnostic.isError() ? "error" : "warning", ProblemMarkers.message(diagnostic),
                    hasFix.test(diagnostic)), position(diagnostic));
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
