package org.rangedsl.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;

/** Pairs brackets and the braces of holes by their tokens, so that none in a string or a comment counts. */
final class BracketMatcher implements ICharacterPairMatcher {
    private int anchor = LEFT;

    @Override
    public IRegion match(IDocument document, int offset) {
        String text = document.get();
        if (offset < 1 || offset > text.length() || "()[]{}".indexOf(text.charAt(offset - 1)) < 0) {
            return null;
        }
        Lexemes lexemes = Scanner.scan(text);
        int bracket = lexemes.indexAt(offset - 1);
        int partner = lexemes.partner(bracket);
        if (lexemes.get(bracket).start() != offset - 1 || partner == bracket) {
            return null;
        }
        anchor = bracket < partner ? LEFT : RIGHT;
        int start = lexemes.get(Math.min(bracket, partner)).start();
        return new Region(start, lexemes.get(Math.max(bracket, partner)).end() - start);
    }

    @Override
    public int getAnchor() {
        return anchor;
    }

    @Override
    public void clear() {
        anchor = LEFT;
    }

    @Override
    public void dispose() {
        clear();
    }
}
