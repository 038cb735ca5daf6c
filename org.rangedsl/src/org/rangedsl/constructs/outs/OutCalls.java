package org.rangedsl.constructs.outs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.calls.ConvertingCalls;
import org.rangedsl.constructs.calls.ResolvedCall;
import org.rangedsl.constructs.ranges.AssignmentTarget;
import org.rangedsl.constructs.spans.OutHolders;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.ExpressionSteps;
import org.rangedsl.lowering.HoistedDeclarations;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.PatternVariable;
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
    public Optional<Code> lower(XExpression call, JavaWriter out) {
        List<XExpression> arguments = call instanceof MethodCall method ? method.getArguments().getValues()
                : call instanceof ObjectCreation creation ? creation.getArguments().getValues() : List.of();
        if (ControlFlow.isLeadingConstructorCall(call) || arguments.stream().noneMatch(OutArgument.class::isInstance)) {
            return Optional.empty();
        }
        ExpressionSteps steps = out.steps(call);
        int evaluatedEarly = lastWithOperands(arguments);
        XExpression receiver = call instanceof ObjectCreation creation ? creation.getOuter() : Nodes.receiverOf(call);
        if (evaluatedEarly >= 0 && receiver != null && !SideEffects.isQualifier(receiver, out.semantics())) {
            evaluateNow(receiver, steps, out);
        }
        ResolvedCall resolved = ConvertingCalls.resolve((ArgumentList) arguments.get(0).eContainer(), out.semantics())
                .orElseThrow();
        List<Code> copies = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i) instanceof OutArgument argument) {
                copyBack(argument, resolved.method().element(), steps, out).ifPresent(copies::add);
            } else if (i < evaluatedEarly && resolved.targets().get(i).getKind().isPrimitive()) {
                Code value = steps.evaluateAs(arguments.get(i), resolved.targets().get(i));
                out.substitute(arguments.get(i), () -> value);
            } else if (i < evaluatedEarly && !(Nodes.withoutParentheses(arguments.get(i)) instanceof Lambda)) {
                evaluateNow(arguments.get(i), steps, out);
            }
        }
        Code value = out.next(call);
        if (copies.isEmpty()) {
            return Optional.of(steps.finish(value));
        }
        if (SideEffects.isResultUnused(call, out.semantics())) {
            steps.add(Code.format("%s;", value));
            copies.forEach(steps::add);
            return Optional.of(steps.finish());
        }
        Code result = steps.save(value, out.semantics().typeOf(call).orElseThrow(), "result");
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

    private static void evaluateNow(XExpression operand, ExpressionSteps steps, JavaWriter out) {
        if (!steps.isStable(operand)) {
            Code value = steps.evaluate(operand);
            out.substitute(operand, () -> value);
        }
    }

    /** Eclipse's compiler overlooks what a switch assigns in the receiver of a field. */
    private static void declare(OutArgument argument, ExpressionSteps steps, JavaWriter out) {
        PatternVariable variable = argument.getVariable();
        if (variable == null || steps.isHoisted() || Nodes.enclosing(argument, FieldAccess.class).isEmpty()
                || NameUses.isCapturedIn(variable.getName(), ControlFlow.outermostMember(argument),
                        out.semantics().tree())) {
            OutArguments.declare(argument, out);
            return;
        }
        Code type = OutArguments.variableType(argument, out);
        TypeMirror mirror = OutHolders.declaredType(argument, out.semantics())
                .or(() -> OutArguments.inferredType(argument, out.semantics())).orElseThrow();
        out.declarations()
                .variable(variable, type, HoistedDeclarations.blank(type, Code.text(variable.getName()), mirror));
    }

    private static Optional<Code> copyBack(OutArgument argument, ExecutableElement method, ExpressionSteps steps,
            JavaWriter out) {
        declare(argument, steps, out);
        String name = argument.getVariable() != null ? argument.getVariable().getName()
                : argument.getTarget() instanceof SimpleName simple ? simple.getName() : "value";
        TypeMirror type = out.semantics().typeOf(argument).orElseThrow();
        Code holder = Code.text(out.fresh(argument.isDiscard() ? "discarded" : name + "Out", argument));
        boolean isReused = out.mayReuseFor(method) && OutHolders.declareOutsideLoops(holder, type, argument, out);
        if (!isReused) {
            steps.add(OutHolders.declaration(holder, type, argument, out));
        }
        // A method in Java need not set its holder, and must not see the last call's value either.
        boolean isOwn = out.semantics().members().enclosingClasses(argument).contains(AccessRules.topLevel(method));
        Code passed = OutHolders.pass(isReused && !isOwn ? Code.format("%s.reset()", holder) : holder, type, argument,
                out);
        out.substitute(argument, () -> passed);
        if (argument.isDiscard()) {
            return Optional.empty();
        }
        Code value = OutArguments.valueIn(holder, argument, out);
        return Optional.of(Code.format("%s;", argument.getTarget() == null ? Code.format("%s = %s", name, value)
                : AssignmentTarget.of(argument.getTarget(), steps, out).write(value)));
    }
}
