package org.rangedsl.ide.analysis;

import java.util.BitSet;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.Trace;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.syntax.Nodes;

/** Knows which tokens of a source stand in its Java as the user wrote them. */
final class CopiedText {
    private final GeneratedFile java;
    private final Lexemes tokens;
    private final BitSet copied = new BitSet();

    CopiedText(GeneratedFile java, Lexemes tokens) {
        this.java = java;
        this.tokens = tokens;
        for (Trace.Segment segment : java.trace().segments()) {
            if (segment.kind() == Trace.Kind.COPIED && segment.source().length() > 0) {
                // With a suffix such as $flat, a name is another.
                boolean goesOn = java.text().startsWith("$", segment.generated().end());
                copied.set(segment.source().start(), segment.source().end() - (goesOn ? 1 : 0));
            }
        }
    }

    boolean hasEachMention(String name, Region scope) {
        for (int at = tokens.indexAt(scope.start()); at < tokens.indexAt(scope.end()); at++) {
            if (tokens.is(at, name) && !has(tokens.get(at))) {
                return false;
            }
        }
        return true;
    }

    /** Whether the keywords, operators and brackets of a node were copied, whatever became of its parts. */
    boolean hasOwnTokens(EObject node) {
        Region whole = Nodes.region(node);
        for (int at = tokens.indexAt(whole.start()); at < tokens.indexAt(whole.end()); at++) {
            if (!has(tokens.get(at)) && Nodes.at(node, tokens.get(at).start()) == node) {
                return false;
            }
        }
        return true;
    }

    /** Whether a node stands in the Java in one piece and unchanged. */
    boolean hasWhole(EObject node) {
        Region whole = Nodes.region(node);
        return java.text().startsWith(whole.in(tokens.text()), java.trace().toGenerated(whole.start()).orElse(-1));
    }

    private boolean has(Lexeme token) {
        return copied.nextClearBit(token.start()) >= token.end();
    }
}
