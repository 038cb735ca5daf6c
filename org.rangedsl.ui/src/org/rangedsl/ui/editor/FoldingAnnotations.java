package org.rangedsl.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.syntax.Folding;
import org.rangedsl.syntax.SyntaxTree;

/** Keeps the editor's folds in step with the text. A fold that still fits stays as it is, open or closed. */
record FoldingAnnotations(ProjectionViewer viewer) implements LiveAnalysis.Listener {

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
        wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
        model.modifyAnnotations(obsolete.toArray(Annotation[]::new), added, null);
    }

    private static Position wholeLines(Region region, SyntaxTree tree) {
        LineMap lines = tree.file().lines();
        int start = lines.start(lines.line(region.start()));
        int last = lines.line(region.end());
        return new Position(start, (last < lines.count() ? lines.start(last + 1) : region.end()) - start);
    }
}
