package org.rangedsl.ui.assist;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.corrections.LocalAssignment;
import org.rangedsl.ui.Failures;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.documents.DocumentEdits;
import org.rangedsl.ui.documents.SourceEditor;
import org.rangedsl.ui.project.ProjectContents;

/** Assigns the statement at the caret to a new local, and lets the user type its name. */
public record AssignToLocal(SourceEditor editor) {
    static final String TITLE = "Assign statement to new local variable";

    public void run() {
        SourceFile source = editor.source();
        int caret = editor.selection().getOffset();
        Operations.compute("Finding the type",
                        cancel -> LocalAssignment.at(ProjectContents.around(editor.file().orElse(null)), source, caret))
                .filter(found -> editor.document().get().equals(source.text()))
                .ifPresentOrElse(this::apply, () -> editor.complain("Put the caret on a statement that has a value."));
    }

    void apply(LocalAssignment assignment) {
        if (!editor.validateEditorInputState()) {
            return;
        }
        DocumentEdits.apply(assignment.edits(), editor.document());
        ITextViewer viewer = editor.getAdapter(ITextViewer.class);
        try {
            LinkedPositionGroup name = new LinkedPositionGroup();
            name.addPosition(new LinkedPosition(editor.document(), assignment.name().start(),
                    assignment.name().length()));
            LinkedModeModel model = new LinkedModeModel();
            model.addGroup(name);
            model.forceInstall();
            LinkedModeUI typing = new EditorLinkedModeUI(model, viewer);
            typing.setExitPosition(viewer, assignment.end(), 0, Integer.MAX_VALUE);
            typing.enter();
        } catch (BadLocationException e) {
            Failures.log("Cannot mark the name of the new variable", e);
        }
    }
}
