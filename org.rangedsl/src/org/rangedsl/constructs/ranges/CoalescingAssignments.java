package org.rangedsl.constructs.ranges;

import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.constructs.spans.NullVariants;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Read;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Names;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.Prelude;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/**
 * The {@code ??=} operator, on anything that can be assigned to.
 *
 * <pre>
 * names[i] ??= find();        if (names.get(i) == null) { names.set(i, find()); }
 * </pre>
 */
public final class CoalescingAssignments implements Construct<Assignment> {
    @Override
    public Class<Assignment> subject() {
        return Assignment.class;
    }

    @Override
    public boolean isNewSyntax(Assignment node) {
        return NameUses.isCoalescingAssignment(node);
    }

    /**
     * The conditional tells javac that the value may be skipped, and passes the target's type on to it. After a null in
     * the first branch, javac would type the value twice, to see whether it is a number.
     */
    @Override
    public Optional<Code> sketch(Assignment node, JavaWriter out) {
        if (!isNewSyntax(node)) {
            return Optional.empty();
        }
        Optional<TypeMirror> type = out.semantics().typeOf(node.getTarget());
        if (type.isEmpty()) {
            out.unbound(node);
        }
        Code target = out.code(node.getTarget());
        Code value = out.code(node.getValue());
        return Optional.of(type.filter(known -> known.getKind().isPrimitive()).isPresent()
                ? Code.format("%s = %s", target, value)
                : Code.format("%s = %s ? %s : (%s)", target, StandIns.test(), StandIns.any(), value));
    }

    @Override
    public void check(Assignment node, Semantics semantics) {
        semantics.typeOf(node.getTarget())
                .filter(type -> isNewSyntax(node) && (type.getKind().isPrimitive() || SpanClass.isConfined(type)))
                .ifPresent(type -> semantics.error(node.getTarget(), DiagnosticCode.JAVA,
                        "the left side of '??=' must be able to be null, but this is " + semantics.describe(type)));
    }

    @Override
    public Optional<Expression> lower(Assignment node, Lowering out) {
        if (!isNewSyntax(node)) {
            return Optional.empty();
        }
        Builder make = out.at(node);
        XExpression target = Nodes.withoutParentheses(node.getTarget());
        TypeMirror type = out.typeOf(target);
        Prelude steps = out.prelude(node);
        AssignmentTarget place = AssignmentTarget.of(target, steps, out);
        boolean hasSetter = target instanceof IndexAccess access
                && IndexAccesses.storedType(IndexBinder.bound(access, out.semantics())).isPresent();
        if (SideEffects.isResultUnused(node, out.semantics())) {
            steps.add(make.ifThen(NullVariants.compare(place.read(), "==", make),
                    List.of(make.evaluate(store(node, place, hasSetter, type, out)))));
            return Optional.of(steps.finish(Expression.NONE));
        }
        if (place.read() instanceof Read) {
            return Optional.of(make.choice(NullVariants.compare(place.read(), "!=", make), place.read(),
                    place.write(out.value(node.getValue())), type));
        }
        // Another thread may change a field, so the result is never read from it again.
        Read result = steps.save(place.read(), type, Names.hint(type));
        Expression value = out.value(node.getValue());
        steps.add(make.ifThen(NullVariants.compare(result, "==", make), hasSetter || out.names().isExact(type, node)
                ? List.of(make.store(result.local(), value), make.evaluate(place.write(result)))
                : List.of(make.store(result.local(), place.write(value)))));
        return Optional.of(steps.finish(result));
    }

    /**
     * A setter may be overloaded and narrows no constant, so it gets a value of exactly its type, if that has a name.
     */
    private static Expression store(Assignment node, AssignmentTarget place, boolean hasSetter, TypeMirror type,
            Lowering out) {
        Expression value = out.value(node.getValue());
        boolean isExact = ControlFlow.alternativesOf(node.getValue()).isEmpty() && out.semantics()
                .typeOf(node.getValue()).filter(own -> out.semantics().types().mirrors().isSameType(own, type)
                        && !ConversionFinder.isFunction(node.getValue())).isPresent();
        if (!hasSetter || isExact || !out.names().isExact(type, node)) {
            return place.write(value);
        }
        Builder make = out.at(node);
        Local stored = make.temporary(Names.hint(type), type);
        return make.sequence(List.of(make.declare(stored, value), make.evaluate(place.write(make.read(stored)))),
                Expression.NONE);
    }
}
