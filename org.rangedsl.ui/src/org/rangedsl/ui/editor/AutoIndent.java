package org.rangedsl.ui.editor;

import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.formatter.DefaultCodeFormatterConstants;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.rangedsl.ide.syntax.Indentation;
import org.rangedsl.ide.syntax.TypingResult;
import org.rangedsl.ide.text.Edit;

/** Indents new lines and closing braces. */
final class AutoIndent implements IAutoEditStrategy {

    /** One level of indentation: the file's own, else that of the Java formatter. */
    static String unit(IDocument document) {
        return Indentation.unitOf(document.get()).orElseGet(() ->
                JavaCore.TAB.equals(JavaCore.getOption(DefaultCodeFormatterConstants.FORMATTER_TAB_CHAR)) ? "\t"
                        : "    ");
    }

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        if (command.length > 0 || command.text == null) {
            return;
        }
        if (command.text.matches("\r\n|\r|\n")) {
            carryOut(new Indentation(document.get(), unit(document)).newLine(command.offset, command.text), command);
        } else if ("}".equals(command.text)) {
            new Indentation(document.get(), unit(document)).closingBrace(command.offset)
                    .ifPresent(edit -> replace(command, edit));
        }
    }

    static void carryOut(TypingResult typed, DocumentCommand command) {
        replace(command, typed.edit());
        command.shiftsCaret = false;
        command.caretOffset = command.offset + typed.caret();
    }

    private static void replace(DocumentCommand command, Edit edit) {
        command.offset = edit.region().start();
        command.length = edit.region().length();
        command.text = edit.text();
    }
}
