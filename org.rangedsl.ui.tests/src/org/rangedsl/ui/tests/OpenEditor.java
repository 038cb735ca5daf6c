package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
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

    OpenEditor select(String text) {
        part.selectAndReveal(offsetOf(text), text.length());
        return this;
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

    /** Rests the mouse on the start of a text, and gives the pop-up that has a row with another. */
    Shell hover(String text, String row) throws Exception {
        part.selectAndReveal(offsetOf(text), 0);
        StyledText widget = viewer().getTextWidget();
        Point corner = widget.getLocationAtOffset(viewer().modelOffset2WidgetOffset(offsetOf(text)));
        // The first move only enters the widget.
        for (int pixels = 1; pixels <= 2; pixels++) {
            Keys.movePointer(widget.toDisplay(corner.x + pixels, corner.y + widget.getLineHeight() / 2));
        }
        return Ui.popupWith(row);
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
        return annotations("error");
    }

    /** The errors and then the warnings. */
    List<String> problems() {
        return Stream.concat(errors().stream(), annotations("warning").stream()).toList();
    }

    /** The annotations whose type ends in a word, each as "text: message". */
    List<String> annotations(String kind) {
        IAnnotationModel model = viewer().getAnnotationModel();
        List<String> errors = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            Position position = model.getPosition(annotation);
            if (annotation.getType().endsWith("." + kind) && position != null) {
                errors.add(text().substring(position.offset, position.offset + position.length) + ": "
                        + annotation.getText());
            }
        });
        return errors;
    }

    /** Opens a list of proposals, and chooses the first whose label starts so. */
    void choose(int operation, String label) throws Exception {
        viewer().doOperation(operation);
        Ui.choose(label);
    }

    /** The caret counts if the text has a '¦'. */
    void assertShows(String part) {
        String shown = part.contains("¦") ? textWithCaret() : text();
        assertTrue(shown.contains(part), shown);
    }
}
