package org.rangedsl.constructs.ranges;

import java.util.Optional;
import java.util.function.Supplier;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.calls.ParamsPacking;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.ExpressionSteps;
import org.rangedsl.lowering.JavaWriter;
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
    public Optional<Code> lower(XExpression change, JavaWriter out) {
        XExpression target = change instanceof Assignment || NameUses.isStep(change)
                ? Nodes.withoutParentheses((XExpression) Nodes.children(change).get(0)) : null;
        if (!(target instanceof IndexAccess access)) {
            return Optional.empty();
        }
        BoundIndexing indexing = IndexBinder.of(access, out.semantics()).orElseThrow();
        if (indexing instanceof BoundIndexing.Plain) {
            return Optional.empty();
        }
        ExpressionSteps steps = out.steps(change);
        Optional<TypeMirror> stored = IndexAccesses.storedType(indexing);
        if (stored.isEmpty()) {
            BoundIndexing.Element element = (BoundIndexing.Element) indexing;
            Supplier<Code> array = IndexAccesses.receiver(access, element, steps, out);
            Code variable = element.receiver().element(array.get(), IndexAccesses.offset(element, array, steps, out));
            out.substitute(access, () -> variable);
            return Optional.of(steps.finish(out.copy(change)));
        }
        if (change instanceof Assignment plain && "=".equals(plain.getOperator())
                && SideEffects.isResultUnused(change, out.semantics())
                && !mayNarrow(plain.getValue(), stored.get(), out.semantics())
                && !(indexing instanceof BoundIndexing.Entry entry && entry.isOverloaded())) {
            return Optional.of(steps.finish(set(access, indexing, plain.getValue(), steps, out)));
        }
        return Optional.of(throughLocal(change, AssignmentTarget.of(access, steps, out), stored.get(), steps, out));
    }

    private static Code set(IndexAccess access, BoundIndexing indexing, XExpression value, ExpressionSteps steps,
            JavaWriter out) {
        if (indexing instanceof BoundIndexing.Element element) {
            Supplier<Code> receiver = IndexAccesses.receiver(access, element, steps, out);
            return Code.format("%s.%s(%s, %s)", receiver.get(), element.setter().orElseThrow().name(),
                    IndexAccesses.offset(element, receiver, steps, out), out.code(value));
        }
        if (indexing instanceof BoundIndexing.Entry entry) {
            return Code.format("%s.put(%s, %s)", out.operand(access.getReceiver()),
                    new MapEntries(access, entry, out.semantics()).key(out), out.code(value));
        }
        IndexArguments.shareReceiver(access.getReceiver(), access.getIndexes(), steps, out);
        return Code.format("%s.set(%s, %s)", out.operand(access.getReceiver()),
                ParamsPacking.arguments(((BoundIndexing.Direct) indexing).any(), access.getIndexes(), access, out),
                out.code(value));
    }

    /** An assignment narrows a constant that fits, and a call does not. */
    private static boolean mayNarrow(XExpression value, TypeMirror stored, Semantics semantics) {
        JavaTypes types = semantics.types();
        Optional<PrimitiveType> narrow = types.unboxed(stored)
                .filter(type -> type.getKind() != TypeKind.INT && types.promotesToInt(type));
        return narrow.isPresent() && (!ControlFlow.alternativesOf(value).isEmpty()
                || semantics.typeOf(value).filter(type -> types.converts(type, stored)).isEmpty());
    }

    private static Code throughLocal(XExpression change, AssignmentTarget place, TypeMirror type, ExpressionSteps steps,
            JavaWriter out) {
        boolean unused = SideEffects.isResultUnused(change, out.semantics());
        Code value;
        Code result;
        if (change instanceof Assignment plain && "=".equals(plain.getOperator())) {
            value = steps.save(out.code(plain.getValue()), out.type(type, change), "value");
            result = value;
        } else {
            value = steps.save(place.read(), out.type(type, change), "value");
            result = change instanceof PostfixOperation && !unused ? steps.save(value, out.type(type, change), "old")
                    : value;
            steps.add(change instanceof Assignment compound
                    ? Code.format("%s %s %s;", value, compound.getOperator(), out.code(compound.getValue()))
                    : Code.format("%s%s;", value, change instanceof PostfixOperation postfix ? postfix.getOperator()
                            : ((UnaryOperation) change).getOperator()));
        }
        if (unused) {
            return steps.finish(place.write(value));
        }
        steps.add(Code.format("%s;", place.write(value)));
        return steps.finish(result);
    }
}
