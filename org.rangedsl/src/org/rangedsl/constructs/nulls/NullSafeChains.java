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
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.ExpressionSteps;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Precedence;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.Lambda;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;
import org.rangedsl.typing.TargetTypes;
import org.rangedsl.typing.WritableType;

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
        return Optional.of(mayBeUnused ? unskipped : Code.format("(%s ? null : %s)", StandIns.test(), unskipped));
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
    public Optional<Code> lower(XExpression chain, JavaWriter out) {
        if (!isChain(chain)) {
            return Optional.empty();
        }
        if (!SideEffects.isResultUnused(chain, out.semantics())) {
            Code value = value(chain, () -> out.next(chain), () -> out.semantics().typeOf(chain)
                    .filter(SpanClass::isConfined).map(span -> ToSpan.empty(span, chain, out))
                    .orElse(Code.text("null")), out);
            return Optional.of(Precedence.fit(value, chain));
        }
        ExpressionSteps steps = out.steps(chain);
        statements(chain, tested(chain), out).forEach(steps::add);
        return Optional.of(steps.finish());
    }

    /** A conditional, not in parentheses. The code for the whole chain is asked for once its tests are written. */
    static Code value(XExpression chain, Supplier<Code> unskipped, Supplier<Code> skipped, JavaWriter out) {
        return tests(chain, "==", out).map(tests -> {
            Code rest = unskipped.get();
            return Code.format("%s ? %s : %s", Code.join(" || ", tests), skipped.get(), rest);
        }).orElseGet(() -> block(chain, unskipped, skipped, out));
    }

    /** Compares each receiver with null, and keeps it for the rest of the chain; empty if its type has no name. */
    static Optional<List<Code>> tests(XExpression chain, String operator, JavaWriter out) {
        List<XExpression> tested = tested(chain);
        boolean nameable = tested.stream().allMatch(receiver -> SideEffects.isStable(receiver, chain, out.semantics())
                || new WritableType(out.convertedType(receiver), chain, out.semantics()).isExact());
        if (!nameable) {
            return Optional.empty();
        }
        List<Code> tests = new ArrayList<>();
        for (XExpression receiver : tested) {
            Code value = out.code(receiver);
            if (!SideEffects.isStable(receiver, chain, out.semantics())) {
                TypeMirror type = out.convertedType(receiver);
                Code name = out.declarations().temporary(out.type(type, chain), ExpressionSteps.hint(type), chain);
                out.substitute(receiver, () -> name);
                value = Code.format("(%s = %s)", name, value);
            }
            tests.add(Code.format("%s %s null", reference(value, receiver, out), operator));
        }
        return Optional.of(tests);
    }

    private static Code reference(Code value, XExpression receiver, JavaWriter out) {
        return NullVariants.reference(value, out.convertedType(receiver), receiver, out);
    }

    /** Only {@code var} can hold a value of an anonymous class. */
    private static Code block(XExpression chain, Supplier<Code> unskipped, Supplier<Code> skipped, JavaWriter out) {
        List<Code> statements = new ArrayList<>();
        String label = out.fresh("chain", chain);
        for (XExpression receiver : tested(chain)) {
            statements.add(Code.format("if (%s == null) break %s;",
                    reference(keep(receiver, chain, statements, out), receiver, out), label));
        }
        // Eclipse's compiler would forget to cast the result of a generic method that is yielded as it is.
        String result = out.fresh("result", chain);
        statements.add(Code.format("var %s = %s;", result, unskipped.get()));
        statements.add(Code.format("yield %s;", result));
        return Code.expressionBlock(List.of(Code.format("%s: %s", label, Code.block(statements)),
                Code.format("yield %s;", skipped.get())));
    }

    private static List<Code> statements(XExpression chain, List<XExpression> tested, JavaWriter out) {
        if (tested.isEmpty()) {
            return out.declarations().statements(() -> out.next(chain));
        }
        List<Code> statements = new ArrayList<>();
        Code value = reference(keep(tested.get(0), chain, statements, out), tested.get(0), out);
        statements.add(Code.format("if (%s != null) %s", value,
                Code.block(statements(chain, tested.subList(1, tested.size()), out))));
        return statements;
    }

    private static Code keep(XExpression receiver, XExpression chain, List<Code> statements, JavaWriter out) {
        if (SideEffects.isStable(receiver, chain, out.semantics())) {
            return out.code(receiver);
        }
        TypeMirror type = out.convertedType(receiver);
        Code name = Code.text(out.fresh(ExpressionSteps.hint(type), chain));
        statements.add(Code.format("%s %s = %s;", out.variableType(type, chain), name, out.code(receiver)));
        out.substitute(receiver, () -> name);
        return name;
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
