package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.rangedsl.ui.editor.RangeDslEditor;

/** What a user sees of an editor, and does to it. */
record OpenEditor(RangeDslEditor part) {

    ProjectionViewer viewer() {
        return (ProjectionViewer) part.getAdapter(ITextViewer.class);
    }

    String text() {
        return part.document().get();
    }

    String textWithCaret() {
        return new StringBuilder(text()).insert(part.selection().getOffset(), '¦').toString();
    }

    int offsetOf(String text) {
        assertTrue(text().contains(text), text);
        return text().indexOf(text);
    }

    void replace(String text, String replacement) throws BadLocationException {
        part.document().replace(offsetOf(text), text.length(), replacement);
    }

    void type(String keys) {
        for (char key : keys.toCharArray()) {
            Event event = new Event();
            event.character = key == '\n' ? SWT.CR : key;
            event.keyCode = event.character;
            viewer().getTextWidget().notifyListeners(SWT.KeyDown, event);
        }
    }

    void run(String commandId) {
        part.getAction(commandId).run();
    }

    /** The colour of the first character of a text; empty if that is the plain one. */
    Optional<RGB> colourOf(String text) {
        return Optional.ofNullable(viewer().getTextWidget().getStyleRangeAtOffset(offsetOf(text)))
                .map(range -> range.foreground).map(Color::getRGB);
    }

    /** The underlined errors, each as "text: message". */
    List<String> errors() {
        IAnnotationModel model = viewer().getAnnotationModel();
        List<String> errors = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            Position position = model.getPosition(annotation);
            if (annotation.getType().endsWith(".error") && position != null) {
                errors.add(text().substring(position.offset, position.offset + position.length) + ": "
                        + annotation.getText());
            }
        });
        return errors;
    }
}
