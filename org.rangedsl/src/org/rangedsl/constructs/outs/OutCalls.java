package org.rangedsl.constructs.outs;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.calls.ConvertingCalls;
import org.rangedsl.constructs.calls.ResolvedCall;
import org.rangedsl.constructs.ranges.AssignmentTarget;
import org.rangedsl.constructs.spans.OutHolders;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.Prelude;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.SimpleName;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.AccessRules;
import org.rangedsl.typing.SideEffects;

/**
 * Passes a holder for each {@code out} argument, and copies its value back. A loop makes its holders once, unless the
 * call may be intercepted.
 *
 * <pre>
 * if (parse(text, out int n))
 * int n; IntOut nOut = new IntOut(); boolean result = parse(text, nOut); n = nOut.get(); if (result)
 * </pre>
 */
public final class OutCalls implements Construct<XExpression> {
    @Override
    public Class<XExpression> subject() {
        return XExpression.class;
    }

    @Override
    public Optional<Expression> lower(XExpression call, Lowering out) {
        List<XExpression> arguments = call instanceof MethodCall method ? method.getArguments().getValues()
                : call instanceof ObjectCreation creation ? creation.getArguments().getValues() : List.of();
        if (ControlFlow.isLeadingConstructorCall(call) || arguments.stream().noneMatch(OutArgument.class::isInstance)) {
            return Optional.empty();
        }
        Prelude steps = out.prelude(call);
        int evaluatedEarly = lastWithOperands(arguments);
        XExpression receiver = call instanceof ObjectCreation creation ? creation.getOuter() : Nodes.receiverOf(call);
        if (evaluatedEarly >= 0 && receiver != null && !SideEffects.isQualifier(receiver, out.semantics())) {
            evaluateNow(receiver, steps, out);
        }
        ResolvedCall resolved = require(ConvertingCalls.resolve((ArgumentList) arguments.get(0).eContainer(),
                out.semantics()), "the method that takes an 'out' argument");
        List<Statement> copies = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i) instanceof OutArgument argument) {
                copyBack(argument, resolved.method().element(), steps, out).ifPresent(copies::add);
            } else if (i < evaluatedEarly && resolved.targets().get(i).getKind().isPrimitive()) {
                Expression value = steps.evaluateAs(arguments.get(i), resolved.targets().get(i));
                out.substitute(arguments.get(i), () -> value);
            } else if (i < evaluatedEarly && !(Nodes.withoutParentheses(arguments.get(i)) instanceof Lambda)) {
                evaluateNow(arguments.get(i), steps, out);
            }
        }
        Expression value = out.next(call);
        if (copies.isEmpty()) {
            return Optional.of(steps.finish(value));
        }
        Expression result = Expression.NONE;
        if (SideEffects.isResultUnused(call, out.semantics())) {
            steps.add(out.at(call).evaluate(value));
        } else {
            result = steps.save(value, value.type(), "result");
        }
        copies.forEach(steps::add);
        return Optional.of(steps.finish(result));
    }

    /** A target such as {@code a[i++]} is evaluated in its turn, so all before it must be too. */
    private static int lastWithOperands(List<XExpression> arguments) {
        int last = arguments.size() - 1;
        while (last >= 0 && !(arguments.get(last) instanceof OutArgument argument && argument.getTarget() != null
                && !(argument.getTarget() instanceof SimpleName))) {
            last--;
        }
        return last;
    }

    private static void evaluateNow(XExpression operand, Prelude steps, Lowering out) {
        if (!steps.isStable(operand)) {
            Expression value = steps.evaluate(operand);
            out.substitute(operand, () -> value);
        }
    }

    /** Eclipse's compiler overlooks what a switch assigns in the receiver of a field. */
    private static Local declare(OutArgument argument, Lowering out) {
        Declare variable = OutArguments.declaration(argument, out);
        boolean needsDefault = Nodes.enclosing(argument, FieldAccess.class).isPresent() && !NameUses
                .isCapturedIn(variable.local().hint(), ControlFlow.outermostMember(argument), out.semantics().tree());
        out.declarations().add(needsDefault ? variable.withValue(out.at(argument).defaultValue(variable.local().type()))
                : variable);
        return variable.local();
    }

    private static Optional<Statement> copyBack(OutArgument argument, ExecutableElement method, Prelude steps,
            Lowering out) {
        Builder make = out.at(argument);
        Optional<Local> variable = Optional.ofNullable(argument.getVariable()).map(any -> declare(argument, out));
        String name = variable.map(Local::hint)
                .orElse(argument.getTarget() instanceof SimpleName simple ? simple.getName() : "value");
        Local holder = make.temporary(argument.isDiscard() ? "discarded" : name + "Out", out.typeOf(argument));
        boolean isReused = out.mayReuseFor(method) && OutHolders.declareOutsideLoops(holder, argument, out);
        if (!isReused) {
            steps.add(OutHolders.declaration(holder, make));
        }
        // A method in Java need not set its holder, and must not see the last call's value either.
        boolean isOwn = out.semantics().members().enclosingClasses(argument).contains(AccessRules.topLevel(method));
        Expression passed =
                OutHolders.pass(isReused && !isOwn ? make.call(make.read(holder), "reset") : make.read(holder), make);
        out.substitute(argument, () -> passed);
        if (argument.isDiscard()) {
            return Optional.empty();
        }
        Expression value = OutArguments.valueIn(make.read(holder), argument, out);
        return Optional.of(variable.map(local -> make.store(local, value))
                .orElseGet(() -> make.evaluate(AssignmentTarget.of(argument.getTarget(), steps, out).write(value))));
    }
}
