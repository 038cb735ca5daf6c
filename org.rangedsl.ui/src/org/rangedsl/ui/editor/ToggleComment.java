package org.rangedsl.ui.editor;

import java.util.stream.IntStream;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.rangedsl.compiler.LineMap;

/** Comments the selected lines out, or in if all of them are comments. */
record ToggleComment(RangeDslEditor editor) implements Runnable {

    @Override
    public void run() {
        if (!editor.validateEditorInputState()) {
            return;
        }
        ITextSelection selection = editor.selection();
        LineMap lines = new LineMap(editor.document().get());
        boolean allComments = IntStream.rangeClosed(selection.getStartLine() + 1, selection.getEndLine() + 1)
                .allMatch(line -> lines.text(line).stripLeading().startsWith("//"));
        editor.getAdapter(ITextOperationTarget.class)
                .doOperation(allComments ? ITextOperationTarget.STRIP_PREFIX : ITextOperationTarget.PREFIX);
    }
}
