package org.rangedsl.constructs.patterns.emit;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** Copies statements that lose the braces or the label around them, and keeps their comments. */
final class StatementText {
    private final JavaWriter out;
    private final SyntaxTree tree;

    StatementText(JavaWriter out) {
        this.out = out;
        this.tree = out.semantics().tree();
    }

    /** The comments on the lines before a case. */
    List<Code> comments(SwitchCase arm) {
        Region before = gapBefore(Nodes.region(arm).start());
        int line = tree.file().lines().line(before.start());
        int start = line == tree.file().lines().line(before.end()) ? before.end() : tree.file().lines().start(line + 1);
        Region comments = trimmed(new Region(start, before.end()));
        boolean isWhole = !tree.file().text().substring(before.start(), start).contains("/*");
        return comments.length() == 0 || !isWhole ? List.of() : List.of(new Code.Copy(comments));
    }

    /** Statements of a node, with the comments before and between them, and the one that ends their last line. */
    List<Code> copy(EObject parent, List<XExpression> statements) {
        if (statements.isEmpty()) {
            return List.of();
        }
        int start = trimmed(gapBefore(Nodes.region(statements.get(0)).start())).start();
        int end = Nodes.region(statements.get(statements.size() - 1)).end();
        String text = tree.file().text();
        int lineEnd = end;
        while (lineEnd < text.length() && text.charAt(lineEnd) != '\n' && text.charAt(lineEnd) != '\r') {
            lineEnd++;
        }
        boolean commented = text.substring(end, lineEnd).stripLeading().startsWith("//")
                && lineEnd <= tree.lexemes().get(tree.lexemes().indexAt(end)).start();
        return List.of(out.copy(parent, new Region(start, commented ? lineEnd : end), out::code));
    }

    /** The white space and comments before a token. */
    private Region gapBefore(int token) {
        return new Region(tree.lexemes().get(tree.lexemes().indexAt(token) - 1).end(), token);
    }

    private Region trimmed(Region region) {
        String text = region.in(tree.file().text());
        int start = region.end() - text.stripLeading().length();
        return new Region(start, start + text.strip().length());
    }
}
