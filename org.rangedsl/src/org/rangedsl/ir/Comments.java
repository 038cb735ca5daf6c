package org.rangedsl.ir;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.ir.Statement.Comment;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.syntax.SyntaxTree;

/** Finds the comments between tokens, so that they survive a new layout. */
public record Comments(SyntaxTree tree) {

    /** The comments and blank lines from an offset up to the next token, as statements. */
    public List<Statement> after(int offset, EObject owner) {
        Lexemes lexemes = tree.lexemes();
        Region gap = new Region(offset, lexemes.get(lexemes.indexAt(offset)).start());
        LineMap lines = tree.mended().lines();
        List<Statement> found = new ArrayList<>();
        int end = offset;
        for (Region comment : in(gap)) {
            addBlankLine(end, comment.start(), owner, found);
            found.add(new Comment(lines.line(end) == lines.line(comment.start()),
                    Origin.of(owner, comment)));
            end = comment.end();
        }
        addBlankLine(end, gap.end(), owner, found);
        return found;
    }

    /** The same, for the text before a token. */
    public List<Statement> before(int offset, EObject owner) {
        return after(tree.lexemes().get(tree.lexemes().indexAt(offset) - 1).end(), owner);
    }

    /** Whether the text around a node's parts has a comment, which would be lost with the node. */
    public boolean areAround(Node node) {
        return node.origin().gaps().stream().flatMap(Code::copies).anyMatch(gap -> !in(gap).isEmpty());
    }

    private void addBlankLine(int from, int to, EObject owner, List<Statement> found) {
        if (tree.mended().lines().line(to) - tree.mended().lines().line(from) > 1) {
            found.add(new Comment(false, Origin.of(owner, Region.at(from))));
        }
    }

    private List<Region> in(Region gap) {
        String text = gap.in(tree.mended().text());
        return text.indexOf('/') < 0 && text.indexOf('\\') < 0 ? List.of() : Scanner.scan(text).all().stream()
                .filter(token -> token.isHidden() && token.kind() != Lexeme.Kind.WHITESPACE)
                .map(token -> new Region(gap.start() + token.start(), gap.start() + token.end())).toList();
    }
}
