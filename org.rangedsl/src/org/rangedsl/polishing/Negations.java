package org.rangedsl.polishing;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;

/**
 * Turns round the tests in a condition that the compiler has negated.
 *
 * <pre>
 * if (!(words != null &amp;&amp; words.length == 2))    if (words == null || words.length != 2)
 * </pre>
 */
record Negations(GeneratedTree file) {
    private static final Map<String, String> OPPOSITES = Map.of("==", "!=", "!=", "==", "<", ">=", ">=", "<", ">", "<=",
            "<=", ">");

    /** Takes the whole condition of a statement. Empty if it stays. */
    List<CodeEdit> of(UnaryTree not, ExpressionTree tested) {
        boolean hasComments = !file.text().substring(file.start(not), file.start(tested)).equals("!(")
                || file.end(not) != file.end(tested) + 1;
        return hasComments || !file.isWritten(file.start(not)) ? List.of()
                : opposite(tested).map(code -> List.of(new CodeEdit(file.region(not), code))).orElse(List.of());
    }

    private Optional<Code> opposite(ExpressionTree test) {
        if (!(test instanceof BinaryTree binary)) {
            return Optional.empty();
        }
        String operator = file.between(binary.getLeftOperand(), binary.getRightOperand()).strip();
        if ("&&".equals(operator)) {
            return opposite(binary.getLeftOperand()).flatMap(left -> opposite(binary.getRightOperand())
                    .map(right -> Code.format("%s || %s", left, right)));
        }
        return Optional.ofNullable(OPPOSITES.get(operator)).filter(any -> hasOpposite(binary)).map(other -> Code
                .concat(file.copy(binary.getLeftOperand()), " " + other + " ", file.copy(binary.getRightOperand())));
    }

    /** NaN is neither less nor greater. The compiler writes an {@code int} only to compare whole numbers with it. */
    private boolean hasOpposite(BinaryTree test) {
        Tree bound = test.getRightOperand();
        return test.getKind() == Tree.Kind.EQUAL_TO || test.getKind() == Tree.Kind.NOT_EQUAL_TO
                || bound.getKind() == Tree.Kind.INT_LITERAL && file.isWritten(file.start(bound))
                        && file.isWritten(file.start(bound) - 2);
    }
}
