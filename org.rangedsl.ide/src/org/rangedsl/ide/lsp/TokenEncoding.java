package org.rangedsl.ide.lsp;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.syntax.Highlight;
import org.rangedsl.ide.syntax.Style;

/** Highlights as the protocol's semantic tokens: five numbers each, relative to the token before, within one line. */
final class TokenEncoding {
    static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(List.of("keyword", "string", "number",
            "comment", "decorator", "operator", "regexp", "type", "property", "enumMember", "method", "variable",
            "parameter"), List.of("static"));

    private TokenEncoding() {
    }

    /** Takes highlights in source order, without overlaps. */
    static SemanticTokens encode(Collection<Highlight> highlights, SourceFile file) {
        LineMap lines = file.lines();
        List<Integer> data = new ArrayList<>();
        Position previous = new Position(0, 0);
        for (Highlight highlight : highlights) {
            int type = LEGEND.getTokenTypes().indexOf(type(highlight.style()));
            int modifiers = highlight.style() == Style.STATIC_FIELD || highlight.style() == Style.STATIC_METHOD ? 1 : 0;
            for (int line = lines.line(highlight.region().start()); line <= lines.line(highlight.region().end());
                    line++) {
                int start = Math.max(highlight.region().start() - lines.start(line), 0);
                int end = Math.min(highlight.region().end() - lines.start(line), lines.text(line).length());
                if (end > start) {
                    int lineDelta = line - 1 - previous.getLine();
                    data.addAll(List.of(lineDelta, lineDelta == 0 ? start - previous.getCharacter() : start,
                            end - start, type, modifiers));
                    previous = new Position(line - 1, start);
                }
            }
        }
        return new SemanticTokens(data);
    }

    private static String type(Style style) {
        return switch (style) {
            case KEYWORD -> "keyword";
            case STRING -> "string";
            case NUMBER -> "number";
            case COMMENT, JAVADOC -> "comment";
            case ANNOTATION -> "decorator";
            case HOLE -> "operator";
            case FORMAT -> "regexp";
            case TYPE -> "type";
            case FIELD, STATIC_FIELD -> "property";
            case CONSTANT -> "enumMember";
            case METHOD, STATIC_METHOD -> "method";
            case LOCAL -> "variable";
            case PARAMETER -> "parameter";
        };
    }
}
