package org.rangedsl.constructs.nulls;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.constructs.spans.NullVariants;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.constructs.spans.ToSpan;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Statement;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.Prelude;
import org.rangedsl.lowering.ReusableValue;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.Lambda;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;
import org.rangedsl.typing.TargetTypes;

/**
 * A whole chain of calls and accesses that has a {@code ?.} in it.
 *
 * <pre>
 * a?.next()?.name()
 * a == null || (node = a.next()) == null ? null : node.name()
 * </pre>
 */
public final class NullSafeChains implements Construct<XExpression> {
    /** Marks the chain as it is when nothing is null. */
    private record Unskipped(XExpression chain) {
    }

    static boolean isChain(XExpression expression) {
        return Nodes.receiverOf(expression) != null && Nodes.receiverOf(expression.eContainer()) != expression
                && NameUses.maySkip(expression);
    }

    /** The type of the last link, before it is boxed. */
    static Optional<TypeMirror> unskippedType(XExpression chain, Semantics semantics) {
        return semantics.typeAt(new Unskipped(chain));
    }

    @Override
    public Class<XExpression> subject() {
        return XExpression.class;
    }

    @Override
    public Optional<TypeMirror> type(XExpression chain, Semantics semantics) {
        return isChain(chain) ? unskippedType(chain, semantics).map(semantics.types()::boxed) : Optional.empty();
    }

    @Override
    public Optional<Code> sketch(XExpression chain, JavaWriter out) {
        if (!isChain(chain)) {
            return Optional.empty();
        }
        Semantics semantics = out.semantics();
        if (tested(chain).stream().anyMatch(receiver -> semantics.typeOf(receiver).isEmpty())
                || unskippedType(chain, semantics).isEmpty() && !SideEffects.isResultUnused(chain, semantics)) {
            out.unbound(chain);
        }
        Code unskipped = out.next(chain).marked(new Unskipped(chain));
        boolean mayBeUnused = SideEffects.isResultUnused(chain, semantics) || NameUses.isWritten(chain)
                || chain.eContainer() instanceof Lambda lambda && TargetTypes.resultType(lambda, semantics).isEmpty();
        return Optional.of(mayBeUnused ? unskipped : StandIns.either(chain, Code.text("null"), unskipped));
    }

    @Override
    public void check(XExpression chain, Semantics semantics) {
        if (!isChain(chain)) {
            return;
        }
        if (NameUses.isWritten(chain)) {
            semantics.error(chain, DiagnosticCode.SYNTAX, "a chain with '?.' or '?[' cannot be assigned to");
        } else if (!SideEffects.isResultUnused(chain, semantics)
                && unskippedType(chain, semantics).filter(type -> type.getKind() == TypeKind.VOID).isPresent()) {
            semantics.error(chain, DiagnosticCode.JAVA, "a value is needed here, but this call is void");
        }
    }

    @Override
    public Optional<Expression> lower(XExpression chain, Lowering out) {
        if (!isChain(chain)) {
            return Optional.empty();
        }
        Builder make = out.at(chain);
        if (SideEffects.isResultUnused(chain, out.semantics())) {
            return Optional.of(make.sequence(statements(chain, tested(chain), out), Expression.NONE));
        }
        TypeMirror type = out.typeOf(chain);
        return Optional.of(value(chain, () -> out.next(chain),
                () -> SpanClass.isConfined(type) ? ToSpan.empty(type, make) : make.nullValue(), type, out));
    }

    /** A conditional. The tree for the whole chain is asked for once its tests are made. */
    static Expression value(XExpression chain, Supplier<Expression> unskipped, Supplier<Expression> skipped,
            TypeMirror type, Lowering out) {
        Builder make = out.at(chain);
        Optional<List<Expression>> tests = tests(chain, "==", out);
        if (tests.isPresent()) {
            Expression rest = unskipped.get();
            return make.choice(make.join("||", tests.get()), skipped.get(), rest, type);
        }
        return nested(chain, tested(chain), unskipped, skipped.get(), type, out);
    }

    /** Compares each receiver with null, and keeps it for the rest of the chain; empty if its type has no name. */
    static Optional<List<Expression>> tests(XExpression chain, String operator, Lowering out) {
        List<XExpression> tested = tested(chain);
        Builder make = out.at(chain);
        if (!tested.stream().allMatch(receiver -> SideEffects.isStable(receiver, chain, out.semantics())
                || out.names().isExact(out.convertedType(receiver), chain))) {
            return Optional.empty();
        }
        List<Expression> tests = new ArrayList<>();
        for (XExpression receiver : tested) {
            ReusableValue value = out.prelude(chain).reuse(receiver);
            tests.add(NullVariants.compare(value.get(), operator, make));
            out.substitute(receiver, value);
        }
        return Optional.of(tests);
    }

    /** Only {@code var} can hold a value whose type has no name, so each receiver has a scope of its own. */
    private static Expression nested(XExpression chain, List<XExpression> tested, Supplier<Expression> unskipped,
            Expression skipped, TypeMirror type, Lowering out) {
        if (tested.isEmpty()) {
            return unskipped.get();
        }
        Builder make = out.at(chain);
        Prelude steps = out.prelude(chain);
        Expression test = NullVariants.compare(keep(tested.get(0), steps, out), "==", make);
        return steps.finish(make.choice(test, skipped,
                nested(chain, tested.subList(1, tested.size()), unskipped, skipped, type, out), type));
    }

    private static List<Statement> statements(XExpression chain, List<XExpression> tested, Lowering out) {
        Builder make = out.at(chain);
        if (tested.isEmpty()) {
            return List.of(make.evaluate(out.next(chain)));
        }
        Prelude steps = out.prelude(chain);
        Expression test = NullVariants.compare(keep(tested.get(0), steps, out), "!=", make);
        steps.add(make.ifThen(test, statements(chain, tested.subList(1, tested.size()), out)));
        return steps.statements();
    }

    private static Expression keep(XExpression receiver, Prelude steps, Lowering out) {
        Expression value = steps.evaluate(receiver);
        out.substitute(receiver, () -> value);
        return value;
    }

    /** The receivers in front of each {@code ?.}, from the left. */
    private static List<XExpression> tested(XExpression chain) {
        List<XExpression> tested = new ArrayList<>();
        for (EObject link = chain; link != null; link = Nodes.receiverOf(link)) {
            if (NameUses.isNullSafe(link)) {
                tested.add(0, Nodes.receiverOf(link));
            }
        }
        return tested;
    }
}
