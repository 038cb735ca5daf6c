package org.rangedsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.Region;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.model.FieldDeclaration;

/** Finds the documentation comment of a declaration. */
public final class DocComments {
    private static final String MARKDOWN = "///";

    /** A comment without its marks. One that is not Markdown is HTML. Both may have Javadoc's tags. */
    public record Doc(String text, boolean isMarkdown) {
        public static final Doc NONE = new Doc("", false);
    }

    private DocComments() {
    }

    /** Where the comments before a declaration name one of its parameters in a {@code @param} tag. */
    public static List<Region> tagsOf(String parameter, EObject declaration, SyntaxTree tree) {
        int start = Nodes.region(declaration).start();
        int first = tree.lexemes().indexAt(start);
        return Pattern.compile("@param[\\s*/]+(" + Pattern.quote(parameter) + ")(?!\\p{javaJavaIdentifierPart})")
                .matcher(tree.file().text()).region(first == 0 ? 0 : tree.lexemes().get(first - 1).end(), start)
                .results().map(tag -> new Region(tag.start(1), tag.end(1))).toList();
    }

    /** The last comment before a declaration, or before the declaration that a field is one of. */
    public static Doc of(EObject node, SyntaxTree tree) {
        int start = Nodes.region(node.eContainer() instanceof FieldDeclaration field ? field : node).start();
        int first = tree.lexemes().indexAt(start);
        String before = tree.file().text().substring(first == 0 ? 0 : tree.lexemes().get(first - 1).end(), start);
        Doc last = Doc.NONE;
        List<String> lines = new ArrayList<>();
        for (Lexeme lexeme : Scanner.scan(before).all()) {
            String text = lexeme.region().in(before);
            if (text.startsWith(MARKDOWN)) {
                lines.add(text.substring(MARKDOWN.length()));
                last = new Doc(String.join("\n", lines).stripIndent().strip(), true);
            } else if (lexeme.kind() != Lexeme.Kind.WHITESPACE || (text + " ").lines().count() > 2) {
                lines.clear();
            }
            if (text.startsWith("/**") && text.length() > "/**/".length()) {
                last = new Doc(text.substring("/**".length(), text.length() - "*/".length()).lines()
                        .map(line -> line.replaceFirst("^\\s*\\*+ ?", "")).collect(Collectors.joining("\n")).strip(),
                        false);
            }
        }
        return last;
    }
}
