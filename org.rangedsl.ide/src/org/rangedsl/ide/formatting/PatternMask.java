package org.rangedsl.ide.formatting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.AndPattern;
import org.rangedsl.model.DeconstructingLoop;
import org.rangedsl.model.ListClause;
import org.rangedsl.model.OrPattern;
import org.rangedsl.model.PositionalClause;
import org.rangedsl.model.PropertyClause;
import org.rangedsl.model.TupleDesignation;
import org.rangedsl.model.TupleTarget;
import org.rangedsl.syntax.Nodes;

/**
 * Masks a pattern, or what a value is taken apart into, as one name of the same width. A long one becomes several,
 * with an operator wherever a line may end, and in parentheses as deep as that place lies in the pattern. The
 * formatter wraps the shallowest operator first, so it tries the code around the pattern before the pattern.
 *
 * <pre>
 * Line(Point(left, top), Point(right, bottom)) or Dot
 * (((xxxxxxxxxxxx | xx) | (xxxxxxxx | xxxxxx)) || xx)
 * </pre>
 */
final class PatternMask {
    private static final String OR = "||";
    private static final String COMMA = "|";

    private final EObject root;
    private final Masks masks;
    private final Lexemes tokens;
    private final Profile profile;
    private final int first;
    private final int after;
    /** A loop declares a variable, so there the names are the parts of its type. */
    private final boolean isDeclaration;
    private final List<EObject> owners;

    /**
     * Where one name ends and the next starts.
     *
     * @param surplus by how much the source is wider there than the operator
     */
    private record Split(int end, int start, int depth, int surplus) {
    }

    PatternMask(EObject root, Masks masks, Profile profile) {
        this.root = root;
        this.masks = masks;
        this.profile = profile;
        tokens = masks.tokens();
        first = masks.first(root);
        after = masks.after(root);
        isDeclaration = root.eContainer() instanceof DeconstructingLoop;
        owners = IntStream.range(first, after).mapToObj(at -> Nodes.at(root, tokens.get(at).start())).toList();
    }

    void put() {
        List<Split> splits = splits();
        splits.add(new Split(after, after, 0, 0));
        Split previous = new Split(first, first, 0, 0);
        int owed = 0;
        for (Split next : splits) {
            String opening = "(".repeat(Math.max(0, next.depth - previous.depth));
            String closing = next.end == after && isDeclaration ? " x"
                    : ")".repeat(Math.max(0, previous.depth - next.depth));
            int width = owed + previous.surplus + hide(previous.start, next.end) - opening.length() - closing.length();
            masks.put(previous.start, opening + "x".repeat(Math.max(1, width)) + closing);
            owed = Math.min(0, width - 1);
            previous = next;
        }
    }

    private List<Split> splits() {
        List<Split> splits = new ArrayList<>();
        for (int at = first + 1; at < after; at++) {
            if (isOperator(owner(at)) && mayWrap(owner(at))) {
                masks.putOperator(at, OR);
                splits.add(new Split(at, at + 1, depth(at), tokens.symbol(at).length() - OR.length()));
                at++;
            } else if (hasComment(at) || followsComma(at) && mayWrap(owner(at - 1))) {
                String written = masks.writtenGap(at);
                boolean isSpaced = followsComma(at) || !written.equals(written.stripTrailing());
                masks.putBefore(at, new Gap.Joint(isDeclaration ? "." : COMMA, isSpaced ? " " : ""));
                splits.add(isDeclaration ? new Split(at, at, 0, 0)
                        : new Split(at, at, Math.max(1, Math.min(depth(at - 1), depth(at))), -COMMA.length() - 1));
            }
        }
        return splits;
    }

    /** Spaces some tokens and hides them from the formatter. Gives their width. */
    private int hide(int start, int end) {
        int width = 0;
        for (int at = start; at < end; at++) {
            masks.put(at, "");
            width += tokens.get(at).region().length();
            if (at > start) {
                boolean isSpaced = isOperator(owner(at)) || isOperator(owner(at - 1))
                        || PatternSpacing.before(at, root, tokens, !masks.writtenGap(at).isEmpty());
                masks.putBefore(at, new Gap.Fixed(isSpaced ? " " : "", ""));
                width += isSpaced ? 1 : 0;
            }
        }
        return width;
    }

    /** A short list, or chain of operators, stays in one piece unless its author has split it. */
    private boolean mayWrap(EObject part) {
        EObject group = part;
        while (continuesChain(group)) {
            group = group.eContainer();
        }
        int start = masks.first(group);
        int end = masks.after(group);
        int width = IntStream.range(start, end).map(at -> tokens.get(at).region().length()).sum();
        return !isDeclaration && (width > profile.lineWidth() / 4 || IntStream.range(start + 1, end).anyMatch(at ->
                hasComment(at) || !profile.joinsLines() && Masks.hasLineBreak(masks.writtenGap(at))));
    }

    /** In how many lists and chains a token stands. */
    private int depth(int token) {
        int depth = 0;
        for (EObject part = owner(token); part != root.eContainer(); part = part.eContainer()) {
            depth += isList(part) || isOperator(part) && !continuesChain(part) ? 1 : 0;
        }
        return depth;
    }

    private boolean followsComma(int token) {
        return tokens.is(token - 1, ",") && isList(owner(token - 1)) && !tokens.closes(token);
    }

    private boolean hasComment(int token) {
        return !masks.writtenGap(token).isBlank();
    }

    private EObject owner(int token) {
        return owners.get(token - first);
    }

    private static boolean continuesChain(EObject part) {
        return isOperator(part) && part.eClass() == part.eContainer().eClass();
    }

    private static boolean isOperator(EObject part) {
        return part instanceof OrPattern || part instanceof AndPattern;
    }

    private static boolean isList(EObject part) {
        return part instanceof PositionalClause || part instanceof PropertyClause || part instanceof ListClause
                || part instanceof TupleDesignation || part instanceof TupleTarget;
    }
}
