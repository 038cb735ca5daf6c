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
        IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
        undo.beginCompoundChange();
        try {
            of(edits).apply(document);
        } catch (BadLocationException e) {
            Failures.show("The text has changed since the edit was proposed", e);
        } finally {
            undo.endCompoundChange();
        }
    }
}
