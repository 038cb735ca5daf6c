package org.rangedsl.ui.editor;

import java.util.stream.Stream;
import org.eclipse.jdt.ui.actions.JdtActionConstants;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.editors.text.TextEditorActionContributor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;

/** Puts the editor's commands behind the Java tools' entries in the menu bar. */
public final class MenuBarCommands extends TextEditorActionContributor {
    @Override
    public void setActiveEditor(IEditorPart part) {
        super.setActiveEditor(part);
        if (part instanceof RangeDslEditor editor) {
            Stream.of(EditorCommand.values()).forEach(command -> command.showIn(getActionBars(), editor));
            getActionBars().setGlobalActionHandler(JdtActionConstants.SHIFT_RIGHT,
                    editor.getAction(ITextEditorActionConstants.SHIFT_RIGHT));
            getActionBars().setGlobalActionHandler(JdtActionConstants.SHIFT_LEFT,
                    editor.getAction(ITextEditorActionConstants.SHIFT_LEFT));
        }
    }
}
