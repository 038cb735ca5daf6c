package org.rangedsl.ide.formatting;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.Region;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.syntax.Nodes;

/** What the formatter sees in the place of some tokens of a file, and which gaps are not its business alone. */
final class Masks {
    private final Lexemes tokens;
    private final Map<Integer, String> texts = new HashMap<>();
    private final Map<Integer, Gap> gaps = new HashMap<>();

    Masks(Lexemes tokens) {
        this.tokens = tokens;
    }

    Lexemes tokens() {
        return tokens;
    }

    Optional<String> maskOf(int token) {
        return Optional.ofNullable(texts.get(token));
    }

    Optional<Gap> gapBefore(int token) {
        return Optional.ofNullable(gaps.get(token));
    }

    void put(int token, String mask) {
        texts.put(token, mask);
    }

    void putBefore(int token, Gap gap) {
        gaps.put(token, gap);
    }

    /** A word between two operands. */
    void putOperator(int token, String operator) {
        put(token, operator);
        putBefore(token, new Gap.Spaced());
        putBefore(token + 1, new Gap.Spaced());
    }

    Region sourceGap(int token) {
        return new Region(token == 0 ? 0 : tokens.get(token - 1).end(), tokens.get(token).start());
    }

    String writtenGap(int token) {
        return sourceGap(token).in(tokens.text());
    }

    int first(EObject node) {
        return tokens.indexAt(Nodes.region(node).start());
    }

    int after(EObject node) {
        return tokens.indexAt(Nodes.region(node).end());
    }

    static boolean hasLineBreak(String text) {
        return text.contains("\n") || text.contains("\r");
    }
}
