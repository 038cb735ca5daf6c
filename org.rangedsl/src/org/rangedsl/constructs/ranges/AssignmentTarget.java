package org.rangedsl.constructs.ranges;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Node.Arguments;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.Prelude;
import org.rangedsl.lowering.ReusableValue;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.SideEffects;

/**
 * Something that can be assigned to, whose receiver, indexes and length have been evaluated.
 *
 * @param read its value, if it has a getter
 * @param store makes the statement expression that stores a value of exactly its type
 */
public record AssignmentTarget(Expression read, UnaryOperator<Expression> store) {

    /** Adds the steps that evaluate a variable, a field or an element. */
    public static AssignmentTarget of(XExpression target, Prelude steps, Lowering out) {
        XExpression inner = Nodes.withoutParentheses(target);
        if (inner instanceof IndexAccess access) {
            return element(access, steps, out);
        }
        Builder make = out.at(inner);
        if (inner instanceof FieldAccess field && !SideEffects.isQualifier(field.getReceiver(), out.semantics())) {
            return variable(make.field(steps.evaluate(field.getReceiver()), field.getName(), out.typeOf(field)), make);
        }
        return variable(out.value(inner), make);
    }

    public Expression write(Expression value) {
        return store.apply(value);
    }

    private static AssignmentTarget variable(Expression variable, Builder make) {
        return new AssignmentTarget(variable, value -> make.assign(variable, "=", value));
    }

    private static AssignmentTarget element(IndexAccess access, Prelude steps, Lowering out) {
        Builder make = out.at(access);
        BoundIndexing indexing = IndexBinder.bound(access, out.semantics());
        Expression receiver = steps.evaluate(access.getReceiver());
        if (indexing instanceof BoundIndexing.Entry entry) {
            return new MapEntries(access, entry, out.semantics()).target(receiver, steps, out);
        }
        if (indexing instanceof BoundIndexing.Direct direct) {
            out.substitute(access.getReceiver(), () -> receiver);
            List<Expression> indexes = directIndexes(access, direct, steps, out);
            Arguments arguments = new Arguments(indexes, make.origin());
            return new AssignmentTarget(direct.getter()
                    .<Expression>map(get -> make.call(receiver, get.method(), arguments)).orElse(Expression.NONE),
                    value -> direct.set(receiver, indexes, value, make));
        }
        TypeMirror number = make.primitive(TypeKind.INT);
        if (!(indexing instanceof BoundIndexing.Element element)) {
            return variable(make.element(receiver, steps.evaluateAs(access.getIndexes().get(0), number),
                    out.typeOf(access)), make);
        }
        Expression offset = IndexAccesses.offset(element, ReusableValue.repeating(receiver), steps, out);
        Expression index = !element.position().needsLength() && steps.isInert(element.position().operand()) ? offset
                : steps.save(offset, number, "index");
        Expression read = element.receiver().elementType().isPresent()
                ? element.receiver().element(receiver, index, make) : Expression.NONE;
        return element.setter().map(setter -> new AssignmentTarget(read,
                value -> make.call(receiver, setter, make.arguments(index, value))))
                .orElseGet(() -> variable(read, make));
    }

    private static List<Expression> directIndexes(IndexAccess access, BoundIndexing.Direct direct, Prelude steps,
            Lowering out) {
        List<Expression> indexes = new ArrayList<>();
        for (XExpression index : access.getIndexes()) {
            TypeMirror target = direct.any().targets().get(indexes.size());
            boolean isExact = out.conversions().at(index, out.semantics()).isEmpty() && out.semantics().typeOf(index)
                    .filter(type -> out.semantics().types().mirrors().isSameType(type, target)).isPresent();
            indexes.add(isExact && steps.isStable(index) ? out.value(index)
                    : steps.save(out.value(index), target, "index"));
        }
        return indexes;
    }
}
