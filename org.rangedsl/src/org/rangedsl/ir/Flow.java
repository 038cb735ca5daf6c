package org.rangedsl.ir;

import java.util.List;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.ir.Statement.Block;
import org.rangedsl.ir.Statement.Exit;
import org.rangedsl.ir.Statement.Group;
import org.rangedsl.ir.Statement.If;
import org.rangedsl.ir.Statement.Jump;
import org.rangedsl.ir.Statement.Labeled;
import org.rangedsl.ir.Statement.Loop;
import org.rangedsl.ir.Statement.Source;
import org.rangedsl.ir.Statement.Switch;
import org.rangedsl.ir.Statement.TryRelease;
import org.rangedsl.model.InstanceOf;
import org.rangedsl.typing.NormalCompletion;
import org.rangedsl.typing.Semantics;

/** Java's rules for whether a statement can complete normally, and for the variables of its {@code instanceof}. */
public record Flow(Semantics semantics) {

    public boolean completes(Statement statement) {
        if (statement instanceof Block || statement instanceof Group) {
            List<Statement> code = Statement.withoutComments(Statement.all(statement.parts()));
            return code.isEmpty() || completes(code.get(code.size() - 1));
        } else if (statement instanceof If branch) {
            return completes(branch.then()) || completes(branch.otherwise());
        } else if (statement instanceof Switch choice) {
            return choice.arms().stream().anyMatch(this::completes);
        } else if (statement instanceof TryRelease attempt) {
            return completes(attempt.body());
        } else if (statement instanceof Labeled labeled && labeled.label().isPresent()) {
            return completes(labeled.body()) || jumpsTo(labeled.label().get(), labeled.body());
        } else if (statement instanceof Source || statement instanceof Labeled || statement instanceof Loop) {
            return NormalCompletion.completes(List.of((XExpression) statement.origin().node()), semantics);
        }
        return !(statement instanceof Exit || statement instanceof Jump);
    }

    public static boolean jumpsTo(Label label, Node code) {
        return code.contains(node -> node instanceof Jump jump && jump.label() == label);
    }

    /** Whether a node has a {@code yield} for the switch expression around it. */
    public static boolean yields(Node node) {
        return node instanceof Exit exit && exit.kind() == Exit.Kind.YIELD
                || !(node instanceof Expression) && node.parts().stream().anyMatch(Flow::yields);
    }

    /** Whether a node is an {@code instanceof} of the user's with variables, whose scope follows the flow. */
    public static boolean isBinding(Node node) {
        return node.origin().isCopied() && node.origin().node() instanceof InstanceOf test
                && (test.getVariable() != null || test.getComponents() != null);
    }
}
