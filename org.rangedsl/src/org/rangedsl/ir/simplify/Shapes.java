package org.rangedsl.ir.simplify;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Assign;
import org.rangedsl.ir.Expression.Binary;
import org.rangedsl.ir.Expression.Call;
import org.rangedsl.ir.Expression.Choice;
import org.rangedsl.ir.Expression.Constant;
import org.rangedsl.ir.Expression.Operation;
import org.rangedsl.ir.Expression.Read;
import org.rangedsl.ir.Flow;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Block;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.ir.Statement.If;
import org.rangedsl.ir.Statement.Labeled;
import org.rangedsl.ir.Statement.Loop;
import org.rangedsl.model.LocalTypeDeclaration;
import org.rangedsl.model.LocalVariables;

/**
 * Shortens the statements and conditions that the compiler has written.
 *
 * <pre>
 * if (a) { if (b) { ... } }                         if (a &amp;&amp; b) { ... }
 * (word = words[1]) != null &amp;&amp; word.equals("-")     "-".equals(words[1])
 * </pre>
 */
record Shapes(Simplify pass) {

    /** Takes a node whose parts have been simplified. */
    Node shorten(Node node) {
        if (node instanceof If branch) {
            return joined(withElseIf(withoutEmptyElse(branch)));
        } else if (node instanceof Binary and && and.isBinary("&&") && !and.origin().isCopied()) {
            return withoutNullTest(and);
        } else if (node instanceof Call call && call.name().equals("equals") && !call.origin().isCopied()) {
            return call.map(part -> part == call.arguments() ? part.map(this::withoutUnreadStore) : part);
        }
        return node;
    }

    /** The arm {@code case _ -> { }} only says that nothing happens. */
    private If withoutEmptyElse(If branch) {
        return !branch.origin().isCopied() && isEmpty(branch.otherwise())
                ? new If(branch.condition(), branch.then(), Statement.NONE, branch.origin()) : branch;
    }

    private boolean isEmpty(Statement statement) {
        return statement instanceof Block block && block.parts().stream().allMatch(this::isEmpty)
                && (!block.origin().isCopied()
                        || pass.names.semantics().tree().text(block.origin().node()).matches("\\{\\s*}"));
    }

    private If withElseIf(If branch) {
        return branch.otherwise() instanceof Block block && !block.origin().isCopied() && block.parts().size() == 1
                && block.parts().get(0) instanceof If next
                ? new If(branch.condition(), branch.then(), next, branch.origin()) : branch;
    }

    /** Stack traces and breakpoints must still tell two lines of the source apart. */
    private If joined(If outer) {
        if (outer.then() instanceof Block block && !block.origin().isCopied() && block.parts().size() == 1
                && block.parts().get(0) instanceof If inner && mayBeJoined(outer) && mayBeJoined(inner)
                && lineOf(outer.condition()) == lineOf(inner.condition())) {
            Expression both = pass.names.at(outer.condition()).binary(outer.condition(), "&&", inner.condition());
            return new If((Expression) shorten(both), inner.then(), Statement.NONE, outer.origin());
        }
        return outer;
    }

    private static boolean mayBeJoined(If branch) {
        Expression test = branch.condition();
        return branch.otherwise() == Statement.NONE && !branch.origin().isCopied() && !test.isBinary("||")
                && !(test instanceof Choice) && !test.contains(node -> node instanceof Assign || Flow.isBinding(node));
    }

    private int lineOf(Node node) {
        return pass.names.semantics().tree().mended().lines().line(node.origin().region().start());
    }

    private Expression withoutNullTest(Binary and) {
        Expression before = and.left() instanceof Binary chain && chain.isBinary("&&") ? chain.right() : and.left();
        if (!(and.right() instanceof Call call && call.name().equals("equals") && !call.origin().isCopied()
                && call.owner().equals("java.lang.String") && call.receiver() instanceof Read text
                && call.values().get(0) instanceof Constant literal
                && before instanceof Binary test && test.isBinary("!=") && test.right().is(null)
                && (test.left().reads(text.local()) || test.left() instanceof Assign store
                        && store.stored().equals(Optional.of(text.local()))))) {
            return and;
        }
        Builder make = pass.names.at(and);
        Expression shorter = (Expression) call.with(List.of(literal, make.arguments(test.left()), Expression.NONE));
        pass.note(List.of(text), List.of());
        return before == and.left() ? shorter : make.binary(((Binary) and.left()).left(), "&&", shorter);
    }

    private Node withoutUnreadStore(Node value) {
        if (value instanceof Assign store && store.stored()
                .filter(local -> local.isTemporary() && pass.total(local).reads() == 0).isPresent()) {
            pass.note(List.of(store), List.of(store.value()));
            return store.value();
        }
        return value;
    }

    /** In {@code for (int i = 0, end = count; i < end; i++)}, a count that the loop leaves alone serves as the end. */
    Loop withoutEndCopy(Loop loop) {
        List<Statement> start = loop.start().parts();
        if (start.size() != 2 || !(start.get(1) instanceof Declare end && end.local().isTemporary()
                && end.value() instanceof Read count && pass.haveSameType(count.type(), end.local().type())
                && loop.condition() instanceof Binary test && test.right().reads(end.local())
                && pass.total(end.local()).uses() == 1 && pass.uses.of(count.local(), loop).writes() == 0)) {
            return loop;
        }
        pass.note(List.of(end, test.right()), List.of(count));
        return new Loop(loop.kind(), loop.start().with(start.subList(0, 1)),
                (Expression) test.with(List.of(test.left(), count)), loop.updates(), loop.body(), loop.origin());
    }

    /** Removes the braces that the compiler has put around statements, where they hide no name from later code. */
    void removeBraces(List<Statement> statements, boolean endsScope) {
        for (int at = statements.size() - 1; at >= 0; at--) {
            if (statements.get(at) instanceof Block block && !block.origin().isCopied()
                    && (endsScope && at == statements.size() - 1
                            || block.parts().stream().noneMatch(this::mayDeclare))) {
                statements.remove(at);
                statements.addAll(at, block.parts());
            }
        }
    }

    /** The variable of an {@code instanceof} outlives its statement, if a way through that cannot reach the end. */
    private boolean mayDeclare(Statement statement) {
        if (statement instanceof Labeled labeled) {
            return mayDeclare(labeled.body());
        } else if (statement instanceof If branch) {
            Flow flow = new Flow(pass.names.semantics());
            return bindsName(branch.condition())
                    && (!flow.completes(branch.otherwise()) || !flow.completes(branch.then()) && branch.condition()
                            .contains(node -> node instanceof Expression test && test.isNegation()));
        }
        return statement instanceof Loop loop ? bindsName(loop.condition())
                : statement instanceof Declare declaration ? !declaration.local().isTemporary()
                : statement.isOf(LocalVariables.class) || statement.isOf(LocalTypeDeclaration.class);
    }

    private static boolean bindsName(Expression condition) {
        return condition.contains(node -> Flow.isBinding(node) || node instanceof Operation test
                && test.kind() == Operation.Kind.TYPE_TEST && Iterables.getLast(test.parts()) instanceof Read variable
                && test.parts().size() > 1 && !variable.local().isTemporary());
    }
}
