package org.rangedsl.ui.editor;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationPresentation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.ui.documents.LiveAnalysis;

/** Marks in the ruler each method that overrides another. */
record OverrideMarks(OwnAnnotations shown) implements LiveAnalysis.Listener {
    /** With Java's type, the ruler shows it wherever it shows Java's. */
    private static final class Mark extends Annotation implements IAnnotationPresentation {
        private static final int HALF_WIDTH = 4;

        Mark(String text) {
            super("org.eclipse.jdt.ui.overrideIndicator", false, text);
        }

        @Override
        public int getLayer() {
            return DEFAULT_LAYER;
        }

        @Override
        public void paint(GC graphics, Canvas ruler, Rectangle line) {
            int x = line.x + line.width / 2;
            int y = line.y + line.height / 2;
            graphics.setBackground(ruler.getDisplay().getSystemColor(SWT.COLOR_DARK_GREEN));
            graphics.fillPolygon(
                    new int[] {x, y - HALF_WIDTH, x + HALF_WIDTH, y + HALF_WIDTH, x - HALF_WIDTH, y + HALF_WIDTH});
        }
    }

    @Override
    public void analysed(Analysis analysis) {
        Map<Annotation, Position> marks = new HashMap<>();
        for (Occurrence name : analysis.facts().names().all()) {
            if (name.role() == Occurrence.Role.DECLARATION && !name.entity().overridden().isEmpty()) {
                marks.put(new Mark("overrides " + name.entity().overridden().get(0)),
                        new Position(name.region().start(), name.region().length()));
            }
        }
        shown.show(marks);
    }
}
