package org.rangedsl.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.syntax.Folding;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.ui.documents.LiveAnalysis;

/** Keeps the editor's folds in step with the text. A fold that still fits stays as it is, open or closed. */
final class FoldingAnnotations implements LiveAnalysis.Listener {
    private final ProjectionViewer viewer;
    private boolean isJustOpened = true;

    FoldingAnnotations(ProjectionViewer viewer) {
        this.viewer = viewer;
    }


    @Override
    public void parsed(SyntaxTree tree) {
        ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
        // Half-typed code would open every fold after it.
        if (model == null || !tree.errors().isEmpty() && model.getAnnotationIterator().hasNext()) {
            return;
        }
        Set<Position> wanted = new HashSet<>();
        Folding.of(tree).forEach(region -> wanted.add(wholeLines(region, tree)));
        List<Annotation> obsolete = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(fold -> {
            if (!wanted.remove(model.getPosition(fold))) {
                obsolete.add(fold);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach(position -> added.put(new ProjectionAnnotation(startsClosed(position, tree)), position));
        model.modifyAnnotations(obsolete.toArray(Annotation[]::new), added, null);
        isJustOpened = false;
    }

    /** The imports, as in the Java editor, unless that would hide the caret. */
    private boolean startsClosed(Position fold, SyntaxTree tree) {
        LineMap lines = tree.file().lines();
        int caret = viewer.getSelectedRange().x;
        return isJustOpened && tree.file().text().startsWith("import ", fold.offset)
                && (!fold.includes(caret) || lines.line(caret) == lines.line(fold.offset))
                && PreferenceConstants.getPreferenceStore().getBoolean(PreferenceConstants.EDITOR_FOLDING_IMPORTS);
    }

    private static Position wholeLines(Region region, SyntaxTree tree) {
        LineMap lines = tree.file().lines();
        int start = lines.start(lines.line(region.start()));
        int last = lines.line(region.end());
        return new Position(start, (last < lines.count() ? lines.start(last + 1) : region.end()) - start);
    }
}
