package org.rangedsl.ui.editor;

import java.util.Objects;
import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.rangedsl.ide.syntax.BracketPairs;

/** Closes brackets, strings and holes if the Java editor is set to, and deletes an empty pair as one. */
record AutoClose(IPreferenceStore preferences) implements IAutoEditStrategy {
    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        String inserted = Objects.requireNonNullElse(command.text, "");
        if (command.length == 0 && inserted.length() == 1 && isWanted(inserted.charAt(0))) {
            BracketPairs.type(document.get(), command.offset, inserted.charAt(0))
                    .ifPresent(typed -> AutoIndent.carryOut(typed, command));
        } else if (command.length == 1 && inserted.isEmpty()) {
            String text = document.get();
            if (isWanted(text.charAt(command.offset)) && BracketPairs.isPairAt(text, command.offset)) {
                command.length = 2;
            }
        }
    }

    private boolean isWanted(char character) {
        return switch (character) {
            case '(', ')', '[', ']' -> preferences.getBoolean(PreferenceConstants.EDITOR_CLOSE_BRACKETS);
            case '"', '{', '}' -> preferences.getBoolean(PreferenceConstants.EDITOR_CLOSE_STRINGS);
            default -> false;
        };
    }
}
