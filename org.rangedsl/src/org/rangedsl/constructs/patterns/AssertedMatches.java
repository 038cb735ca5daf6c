package org.rangedsl.constructs.patterns;

import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import org.rangedsl.code.Code;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Binary;
import org.rangedsl.ir.Expression.Choice;
import org.rangedsl.ir.Expression.Read;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Exit;
import org.rangedsl.ir.Statement.Source;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.AssertStatement;
import org.rangedsl.model.IsExpression;
import org.rangedsl.syntax.Nodes;

/**
 * Works around Eclipse's compiler, whose class does not verify if an {@code assert} has an {@code instanceof} variable
 * in one of several alternatives, and a message with branches. Such a statement becomes the {@code if} that it means.
 *
 * <pre>
 * assert shape is not Circle(var r) || r &gt; 0 : isNew ? "new" : "old";
 * boolean asserts = false; assert asserts = true; if (asserts &amp;&amp; ...) { throw new AssertionError(...); }
 * </pre>
 */
public final class AssertedMatches implements Construct<AssertStatement> {
    @Override
    public Class<AssertStatement> subject() {
        return AssertStatement.class;
    }

    @Override
    public Optional<Node> lower(AssertStatement node, Lowering out) {
        if (node.getMessage() == null || Nodes.all(node.getCondition(), IsExpression.class).isEmpty()) {
            return Optional.empty();
        }
        Node plain = out.nextNode(node);
        Expression condition = (Expression) plain.parts().get(0);
        Expression message = (Expression) plain.parts().get(1);
        if (!condition.contains(AssertedMatches::hasAlternatives) || !message.contains(AssertedMatches::mayBranch)) {
            return Optional.of(plain);
        }
        Builder make = out.at(node);
        Local asserts = make.temporary("asserts", make.primitive(TypeKind.BOOLEAN));
        Statement probe = new Source(List.of(make.assign(make.read(asserts), "=", make.constant(true))),
                make.origin().withLayout(List.of(Code.text("assert "), Code.text(";"))));
        Expression error = make.create(make.types().named("java.lang.AssertionError"), message);
        return Optional.of(make.block(List.of(make.declare(asserts, make.constant(false)), probe,
                make.ifThen(make.binary(make.read(asserts), "&&", make.not(condition)),
                        List.of(make.exit(Exit.Kind.THROW, error))))));
    }

    private static boolean hasAlternatives(Node node) {
        return node instanceof Choice || node instanceof Expression test
                && (test.isBinary("||") || test.isNegation() && test.contains(part -> part instanceof Binary));
    }

    private static boolean mayBranch(Node node) {
        return node instanceof Choice || node instanceof Statement
                || node instanceof Expression value && value != Expression.NONE && !(value instanceof Read)
                        && value.type().getKind() == TypeKind.BOOLEAN;
    }
}
