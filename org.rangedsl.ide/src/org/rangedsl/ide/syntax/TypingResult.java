package org.rangedsl.ide.syntax;

import org.rangedsl.ide.text.Edit;

/** What a keystroke does: an edit, and how far into its text the caret then stands. */
public record TypingResult(Edit edit, int caret) {
}
