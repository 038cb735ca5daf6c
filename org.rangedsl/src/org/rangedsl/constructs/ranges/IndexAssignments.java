package org.rangedsl.constructs.ranges;

import static org.rangedsl.code.Invariant.require;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.calls.ParamsPacking;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Binary;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.Prelude;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.PostfixOperation;
import org.rangedsl.model.UnaryOperation;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/**
 * Assigns to an element. A compound assignment is made on a local, so that Java's own rules apply to it.
 *
 * <pre>
 * list[^1] += n;
 * int index = list.size() - 1; Integer value = list.get(index); value += n; list.set(index, value);
 * </pre>
 */
public final class IndexAssignments implements Construct<XExpression> {
    @Override
    public Class<XExpression> subject() {
        return XExpression.class;
    }

    @Override
    public Optional<Expression> lower(XExpression change, Lowering out) {
        XExpression target = change instanceof Assignment || NameUses.isStep(change)
                ? Nodes.withoutParentheses((XExpression) Nodes.children(change).get(0)) : null;
        if (!(target instanceof IndexAccess access)) {
            return Optional.empty();
        }
        BoundIndexing indexing = IndexBinder.bound(access, out.semantics());
        if (indexing instanceof BoundIndexing.Plain) {
            return Optional.empty();
        }
        Prelude steps = out.prelude(change);
        Optional<TypeMirror> stored = IndexAccesses.storedType(indexing);
        if (stored.isEmpty()) {
            BoundIndexing.Element element = (BoundIndexing.Element) indexing;
            Supplier<Expression> array = IndexAccesses.receiver(access, element, steps, out);
            Expression variable = element.receiver().element(array.get(),
                    IndexAccesses.offset(element, array, steps, out), out.at(access));
            out.substitute(access, () -> variable);
            return Optional.of(steps.finish((Expression) out.copy(change)));
        }
        if (change instanceof Assignment plain && "=".equals(plain.getOperator())
                && SideEffects.isResultUnused(change, out.semantics())
                && !mayNarrow(plain.getValue(), stored.get(), out.semantics())
                && !(indexing instanceof BoundIndexing.Entry entry && entry.isOverloaded())) {
            return Optional.of(steps.finish(set(access, indexing, plain.getValue(), steps, out)));
        }
        return Optional.of(throughLocal(change, AssignmentTarget.of(access, steps, out), stored.get(), steps, out));
    }

    private static Expression set(IndexAccess access, BoundIndexing indexing, XExpression value, Prelude steps,
            Lowering out) {
        Builder make = out.at(access);
        if (indexing instanceof BoundIndexing.Element element) {
            Supplier<Expression> receiver = IndexAccesses.receiver(access, element, steps, out);
            return make.call(receiver.get(), require(element.setter(), "the method that sets an element"),
                    make.arguments(IndexAccesses.offset(element, receiver, steps, out), out.value(value)));
        }
        if (indexing instanceof BoundIndexing.Entry entry) {
            return make.call(out.value(access.getReceiver()), "put",
                    new MapEntries(access, entry, out.semantics()).key(out), out.value(value));
        }
        BoundIndexing.Direct direct = (BoundIndexing.Direct) indexing;
        IndexArguments.shareReceiver(access.getReceiver(), access.getIndexes(), steps, out);
        return direct.set(out.value(access.getReceiver()),
                ParamsPacking.lower(direct.any(), access.getIndexes(), access, out).parts(), out.value(value), make);
    }

    /** An assignment narrows a constant that fits, and a call does not. */
    private static boolean mayNarrow(XExpression value, TypeMirror stored, Semantics semantics) {
        JavaTypes types = semantics.types();
        Optional<PrimitiveType> narrow = types.unboxed(stored)
                .filter(type -> type.getKind() != TypeKind.INT && types.promotesToInt(type));
        return narrow.isPresent() && (!ControlFlow.alternativesOf(value).isEmpty()
                || semantics.typeOf(value).filter(type -> types.converts(type, stored)).isEmpty());
    }

    private static Expression throughLocal(XExpression change, AssignmentTarget place, TypeMirror type, Prelude steps,
            Lowering out) {
        Builder make = out.at(change);
        boolean isUnused = SideEffects.isResultUnused(change, out.semantics());
        Expression value;
        Expression result;
        if (change instanceof Assignment plain && "=".equals(plain.getOperator())) {
            value = steps.saveAs(out.value(plain.getValue()), type, "value");
            result = value;
        } else if (isUnused && out.names().isEjecting() && change instanceof Assignment compound
                && needsNoCast(compound, type, out)) {
            value = new Binary(place.read(), compound.getOperator().substring(0, 1), out.value(compound.getValue()),
                    type, make.origin());
            result = value;
        } else {
            value = steps.save(place.read(), type, "value");
            result = change instanceof PostfixOperation && !isUnused ? steps.save(value, type, "old") : value;
            steps.add(make.evaluate(change instanceof Assignment compound
                    ? make.assign(value, compound.getOperator(), out.value(compound.getValue()))
                    : make.assign(value, change instanceof PostfixOperation postfix ? postfix.getOperator()
                            : ((UnaryOperation) change).getOperator(), Expression.NONE)));
        }
        steps.add(make.evaluate(place.write(value)));
        return steps.finish(isUnused ? Expression.NONE : result);
    }

    /** Whether {@code a += b} is {@code a = a + b}, for the JDK's own setters, which have no overloads. */
    private static boolean needsNoCast(Assignment compound, TypeMirror type, Lowering out) {
        XExpression receiver = Nodes.receiverOf(Nodes.withoutParentheses(compound.getTarget()));
        TypeMirror operand = out.typeOf(compound.getValue());
        boolean isClosed = JavaTypes.is(type, "java.lang.String") ? JavaTypes.is(operand, "java.lang.String")
                : JavaTypes.is(type, "java.lang.Integer") && operand.getKind() == TypeKind.INT;
        return isClosed && List.of("+=", "-=", "*=").contains(compound.getOperator())
                && JavaTypes.nameOf(out.typeOf(receiver)).startsWith("java.util.");
    }
}
