package org.rangedsl.ide.syntax;

import java.util.Map;
import org.rangedsl.compiler.Region;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.Interpolation;
import org.rangedsl.model.Pattern;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** Hides from Eclipse's indenter for Java the braces, colons, quotes and question marks that it would misread. */
public final class IndenterMask {
    private static final Map<String, String> OPERATORS = Map.of("?.", "..", "??", "||", "??=", ">>=");

    private IndenterMask() {
    }

    /** A text of the same length. A literal is a name on one line there, so its further lines are not indented. */
    public static String of(SyntaxTree tree) {
        StringBuilder text = new StringBuilder(tree.file().text());
        Lexemes tokens = tree.lexemes();
        for (int at = 0; at < tokens.size(); at++) {
            Lexeme token = tokens.get(at);
            if (OPERATORS.containsKey(token.symbol()) && text.indexOf(token.symbol(), token.start()) == token.start()) {
                text.replace(token.start(), token.end(), OPERATORS.get(token.symbol()));
            } else if (tokens.isNullSafeIndex(at) && text.charAt(token.start()) == '?') {
                text.setCharAt(token.start(), '.');
            } else if (token.kind() == Lexeme.Kind.STRING) {
                hide(token.region(), text);
            }
        }
        Nodes.all(tree.root(), Interpolation.class).forEach(literal -> hide(Nodes.region(literal), text));
        for (Pattern pattern : Nodes.all(tree.root(), Pattern.class)) {
            Region whole = Nodes.region(pattern);
            for (int at = tokens.indexAt(whole.start()); at < tokens.indexAt(whole.end()); at++) {
                hide(tokens.get(at).region(), text);
            }
        }
        return text.toString();
    }

    /** A token that mending has put in place of white space is not in the file. */
    private static void hide(Region region, StringBuilder text) {
        if (!Character.isWhitespace(text.charAt(region.start()))) {
            text.replace(region.start(), region.end(), "x".repeat(region.length()));
        }
    }
}
