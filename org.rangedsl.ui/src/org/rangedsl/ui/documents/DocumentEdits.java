package org.rangedsl.ui.documents;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ui.Failures;

/** Carries the services' edits over to Eclipse. */
public final class DocumentEdits {
    private DocumentEdits() {
    }

    public static TextEdit of(List<Edit> edits) {
        MultiTextEdit all = new MultiTextEdit();
        edits.forEach(edit -> all.addChild(
                new ReplaceEdit(edit.region().start(), edit.region().length(), edit.text())));
        return all;
    }

    /** Applies edits as one step of undo. */
    public static void apply(List<Edit> edits, IDocument document) {
        asOneStep(document, () -> applyAsPart(edits, document));
    }

    /** Steps of undo do not nest, so the work must make its changes with {@link #applyAsPart}. */
    public static void asOneStep(IDocument document, Runnable work) {
        IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
        undo.beginCompoundChange();
        try {
            work.run();
        } finally {
            undo.endCompoundChange();
        }
    }

    public static void applyAsPart(List<Edit> edits, IDocument document) {
        try {
            of(edits).apply(document);
        } catch (BadLocationException e) {
            Failures.show("The text has changed since the edit was proposed", e);
        }
    }
}
