package org.rangedsl.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.quickassist.IQuickFixableAnnotation;
import org.eclipse.jface.text.source.Annotation;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.analysis.Problems;
import org.rangedsl.ide.corrections.ActionFinder;
import org.rangedsl.ui.builder.ProblemMarkers;
import org.rangedsl.ui.builder.RemarkMarkers;
import org.rangedsl.ui.documents.LiveAnalysis;
import org.rangedsl.ui.documents.SourceEditor;

/** Underlines the errors and warnings of the text as it stands. */
record ProblemAnnotations(SourceEditor editor, OwnAnnotations shown, OwnAnnotations unused)
        implements LiveAnalysis.Listener {
    private static final String TYPES = "org.eclipse.ui.workbench.texteditor.";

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
        IProject project = editor.file().map(IFile::getProject).orElse(null);
        unused.show(analysis.facts().unused().stream().filter(found -> RemarkMarkers.isWanted(found, project)).collect(
                Collectors.toMap(found -> new Problem("warning", found.message(), !found.removal().isEmpty()),
                        found -> new Position(found.region().start(), found.region().length()))));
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
