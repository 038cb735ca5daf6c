package org.rangedsl.ide.formatting;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.ListClause;
import org.rangedsl.model.NotPattern;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.PositionalClause;
import org.rangedsl.model.PropertyClause;
import org.rangedsl.model.PropertyEntry;
import org.rangedsl.model.RelationalPattern;
import org.rangedsl.model.SlicePattern;
import org.rangedsl.model.StructuralPattern;
import org.rangedsl.model.TupleDesignation;
import org.rangedsl.syntax.Nodes;

/** The spaces within a pattern, or within what a value is taken apart into: {@code Box(_, > 0) { size: 1 } box}. */
final class PatternSpacing {
    private static final Set<String> NOTHING_AFTER = Set.of("(", "[", ".");
    private static final Set<String> NOTHING_BEFORE = Set.of(")", "]", ",", ".");

    private PatternSpacing() {
    }

    /** Whether a space comes before a token of a node. Within a type or a constant, what is written stays. */
    static boolean before(int token, EObject node, Lexemes tokens, boolean isWritten) {
        EObject owner = Nodes.at(node, tokens.get(token).start());
        EObject previous = Nodes.at(node, tokens.get(token - 1).start());
        if (NOTHING_AFTER.contains(tokens.symbol(token - 1)) || NOTHING_BEFORE.contains(tokens.symbol(token))
                || owner instanceof PropertyEntry) {
            return false;
        }
        if (owner instanceof PositionalClause && owner.eContainer() instanceof StructuralPattern typed
                && typed.getType() != null) {
            return false;
        }
        return isWritten || tokens.is(token - 1, ",") || owner instanceof PropertyClause || owner instanceof ListClause
                || owner instanceof PatternVariable || owner instanceof TupleDesignation
                || previous instanceof PropertyClause || previous instanceof PropertyEntry
                || previous instanceof NotPattern || previous instanceof RelationalPattern
                || previous instanceof SlicePattern;
    }
}
