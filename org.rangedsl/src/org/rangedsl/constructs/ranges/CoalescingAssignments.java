package org.rangedsl.constructs.ranges;

import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.constructs.spans.NullVariants;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.ExpressionSteps;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Precedence;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.SimpleName;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;
import org.rangedsl.typing.WritableType;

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
    public Optional<Code> lower(Assignment node, JavaWriter out) {
        if (!isNewSyntax(node)) {
            return Optional.empty();
        }
        Semantics semantics = out.semantics();
        XExpression target = Nodes.withoutParentheses(node.getTarget());
        TypeMirror type = semantics.typeOf(target).orElseThrow();
        ExpressionSteps steps = out.steps(node);
        AssignmentTarget place = AssignmentTarget.of(target, steps, out);
        boolean hasSetter = target instanceof IndexAccess access
                && IndexAccesses.storedType(IndexBinder.of(access, semantics).orElseThrow()).isPresent();
        if (SideEffects.isResultUnused(node, semantics)) {
            steps.add(ifNull(place.read(), type, store(node, place, hasSetter, type, out), node, out));
            return Optional.of(steps.finish());
        }
        if (semantics.elementOf(target).filter(found -> target instanceof SimpleName && !found.getKind().isField())
                .isPresent()) {
            return Optional.of(Precedence.fit(Code.format("%s != null ? %s : (%s)",
                    NullVariants.reference(place.read(), type, node, out), place.read(),
                    place.write(out.code(node.getValue()))), node));
        }
        // Another thread may change a field, so the result is never read from it again.
        Code result = steps.save(place.read(), type, ExpressionSteps.hint(type));
        Code value = out.code(node.getValue());
        steps.add(ifNull(result, type, hasSetter || new WritableType(type, node, semantics).isExact()
                ? List.of(Code.format("%s = %s;", result, value), Code.format("%s;", place.write(result)))
                : List.of(Code.format("%s = %s;", result, place.write(value))), node, out));
        return Optional.of(steps.finish(result));
    }

    /** A setter may be overloaded and narrows no constant, so it gets a value of exactly its type. */
    private static List<Code> store(Assignment node, AssignmentTarget place, boolean hasSetter, TypeMirror type,
            JavaWriter out) {
        Code value = out.code(node.getValue());
        if (!hasSetter || ControlFlow.alternativesOf(node.getValue()).isEmpty() && out.semantics()
                .typeOf(node.getValue()).filter(own -> out.semantics().types().mirrors().isSameType(own, type)
                        && !ConversionFinder.isFunction(node.getValue())).isPresent()) {
            return List.of(Code.format("%s;", place.write(value)));
        }
        Code name = Code.text(out.fresh(ExpressionSteps.hint(type), node));
        return List.of(Code.format("%s %s = %s;", out.type(type, node), name, value),
                Code.format("%s;", place.write(name)));
    }

    private static Code ifNull(Code value, TypeMirror type, List<Code> statements, Assignment at, JavaWriter out) {
        return Code.format("if (%s == null) %s", NullVariants.reference(value, type, at, out), Code.block(statements));
    }
}
