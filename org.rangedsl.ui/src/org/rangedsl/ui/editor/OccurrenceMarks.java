package org.rangedsl.ui.editor;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ui.documents.LiveAnalysis;

/** Marks the other uses of the name at the caret, if the Java editor is set to. */
record OccurrenceMarks(RangeDslEditor editor, OwnAnnotations shown)
        implements LiveAnalysis.Listener, ISelectionChangedListener {
    private static final String TYPE = "org.eclipse.jdt.ui.occurrences";

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        editor.analysis().peek().ifPresent(this::analysed);
    }

    @Override
    public void analysed(Analysis analysis) {
        Map<Annotation, Position> marks = new HashMap<>();
        if (PreferenceConstants.getPreferenceStore().getBoolean(PreferenceConstants.EDITOR_MARK_OCCURRENCES)) {
            for (Region name : analysis.facts().names().sameAs(editor.selection().getOffset())) {
                marks.put(new Annotation(TYPE, false, "Occurrence of '" + name.in(analysis.file().text()) + "'"),
                        new Position(name.start(), name.length()));
            }
        }
        shown.show(marks);
    }
}
