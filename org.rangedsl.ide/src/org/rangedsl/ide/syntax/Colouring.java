package org.rangedsl.ide.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** Colours what the scanner and the parser can tell. Each result is in source order, without overlaps. */
public final class Colouring {
    private static final Set<String> CONTEXTUAL_WORDS =
            Set.of("is", "when", "and", "or", "not", "params", "out", "var", "yield", "permits");

    private Colouring() {
    }

    public static List<Highlight> ofTokens(Lexemes lexemes) {
        List<Highlight> highlights = new ArrayList<>();
        Lexeme previous = lexemes.get(-1);
        boolean afterAnnotationPart = false;
        for (Lexeme lexeme : lexemes.all()) {
            boolean isAnnotationPart = "@".equals(lexeme.symbol()) || afterAnnotationPart
                    && (previous.kind() == Lexeme.Kind.NAME ? ".".equals(lexeme.symbol())
                            : lexeme.kind() == Lexeme.Kind.NAME);
            Style style = isAnnotationPart ? Style.ANNOTATION : styleOf(lexeme, lexemes.text());
            if (style != null) {
                highlights.add(new Highlight(lexeme.region(), style));
            }
            afterAnnotationPart = isAnnotationPart;
            previous = lexeme;
        }
        return highlights;
    }

    private static Style styleOf(Lexeme lexeme, String text) {
        return switch (lexeme.kind()) {
            case KEYWORD -> Style.KEYWORD;
            case NUMERAL -> Style.NUMBER;
            case LINE_COMMENT -> text.startsWith("///", lexeme.start()) ? Style.JAVADOC : Style.COMMENT;
            case BLOCK_COMMENT -> text.startsWith("/**", lexeme.start()) && !text.startsWith("/**/", lexeme.start())
                    ? Style.JAVADOC : Style.COMMENT;
            case CHARACTER, STRING, BROKEN_LITERAL, INTERPOLATION_START, INTERPOLATION_TEXT, INTERPOLATION_END ->
                Style.STRING;
            case HOLE_START, HOLE_END -> Style.HOLE;
            case HOLE_FORMAT -> Style.FORMAT;
            default -> null;
        };
    }

    /** The words, such as {@code is} and {@code when}, that are keywords here and may be names elsewhere. */
    public static List<Highlight> ofContextualWords(SyntaxTree tree) {
        List<Highlight> highlights = new ArrayList<>();
        for (int at = 0; at < tree.lexemes().size(); at++) {
            Lexeme lexeme = tree.lexemes().get(at);
            if (CONTEXTUAL_WORDS.contains(lexeme.symbol()) && !tree.lexemes().is(at - 1, ".")
                    && isKeyword(lexeme.text(), Nodes.at(tree.root(), lexeme.start()))) {
                highlights.add(new Highlight(lexeme.region(), Style.KEYWORD));
            }
        }
        return highlights;
    }

    /** The model keeps names and drops keywords. The root holds only what the parser had to skip. */
    private static boolean isKeyword(String word, EObject node) {
        if (node instanceof TypeSegment) {
            return "var".equals(word);
        }
        return node.eContainer() != null && node.eClass().getEAllAttributes().stream().map(node::eGet)
                .noneMatch(value -> value instanceof List<?> names ? names.contains(word)
                        : value instanceof String name && (name.equals(word) || name.startsWith(word + ".")));
    }
}
