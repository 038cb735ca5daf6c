package org.rangedsl.ir.spill;

import com.google.common.collect.Comparators;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Assign;
import org.rangedsl.ir.Expression.Closure;
import org.rangedsl.ir.Expression.Read;
import org.rangedsl.ir.Expression.Sequence;
import org.rangedsl.ir.Expression.Yielding;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Node.Arguments;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.ir.Statement.Group;

/** Finds the expressions that still have statements in them. It remembers its answers. */
final class Steps {

    /** What it would take to leave an expression where it is. */
    private enum Need {
        NOTHING,
        /** Assignments within the expression, as in {@code (text = next()) != null}. */
        ASSIGNMENTS,
        /** {@code Patterns.bind} or {@code switch (0)}. */
        HELPER
    }

    private final Map<Node, Need> needs = new IdentityHashMap<>();
    private final Map<Node, Boolean> unfinished = new IdentityHashMap<>();

    /** Whether an expression has any, outside its lambdas, classes and cases. */
    boolean areIn(Node value) {
        return needOf(value) != Need.NOTHING;
    }

    boolean needHelper(Node value) {
        return needOf(value) == Need.HELPER;
    }

    /** Whether anything is left to do in a node, at any depth. */
    boolean areAnywhereIn(Node node) {
        Boolean known = unfinished.get(node);
        if (known == null) {
            known = node instanceof Sequence || node instanceof Yielding || node instanceof Group group
                    && group.parts().size() > 1;
            for (Node part : node.parts()) {
                known |= areAnywhereIn(part);
            }
            unfinished.put(node, known);
        }
        return known;
    }

    /** The value that a sequence gives to the local that it then reads, if it does nothing else. */
    static Optional<Expression> keptIn(Sequence sequence) {
        Statement step = sequence.steps().get(0);
        if (sequence.steps().size() > 1 || !(sequence.value() instanceof Read read)) {
            return Optional.empty();
        }
        return step instanceof Declare declaration
                ? Optional.of(declaration.value()).filter(value -> declaration.local() == read.local()
                        && value != Expression.NONE && !declaration.needsValue())
                : step.assignment().filter(store -> store.stored().equals(Optional.of(read.local())))
                        .map(Assign::value);
    }

    private Need needOf(Node node) {
        if (node instanceof Closure || !(node instanceof Expression || node instanceof Arguments)) {
            return Need.NOTHING;
        }
        Need need = needs.get(node);
        if (need == null) {
            need = node instanceof Yielding ? Need.HELPER : Need.NOTHING;
            if (node instanceof Sequence sequence) {
                need = keptIn(sequence).filter(value -> !needHelper(value)).isPresent() ? Need.ASSIGNMENTS
                        : Need.HELPER;
            }
            for (Node part : node.parts()) {
                need = Comparators.max(need, needOf(part));
            }
            needs.put(node, need);
        }
        return need;
    }
}
