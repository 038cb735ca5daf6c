package org.rangedsl.constructs.outs;

import static org.rangedsl.code.Invariant.require;

import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.constructs.calls.ConvertingCalls;
import org.rangedsl.constructs.calls.ResolvedCall;
import org.rangedsl.constructs.spans.OutHolders;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Origin;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.EnumConstant;
import org.rangedsl.model.OutArgument;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;
import org.rangedsl.typing.WritableType;

/** Types an {@code out} argument as its holder, and declares its variable. {@link OutCalls} copies the value back. */
public final class OutArguments implements Construct<OutArgument> {
    /** The declaration of an argument's variable, without a value. */
    static Declare declaration(OutArgument argument, Lowering out) {
        TypeMirror type = require(OutHolders.declaredType(argument, out.semantics())
                .or(() -> inferredType(argument, out.semantics())
                        .map(own -> new WritableType(own, argument, out.semantics()).type())),
                "the type of a variable");
        return new Declare(out.local(argument.getVariable(), type), variableType(argument, out.text()), Expression.NONE,
                Origin.of(argument.getVariable()));
    }

    static Code variableType(OutArgument argument, JavaWriter out) {
        if (!TargetTypes.isVar(argument.getType())) {
            return out.code(argument.getType());
        }
        Optional<TypeMirror> inferred = inferredType(argument, out.semantics());
        inferred.ifPresent(type -> out.semantics().guesses().declare(argument.getVariable(), type));
        return inferred.map(type -> out.type(type, argument)).orElse(StandIns.UNKNOWN_TYPE);
    }

    static Optional<TypeMirror> inferredType(OutArgument argument, Semantics semantics) {
        return semantics.typeOf(argument).flatMap(holder -> OutHolders.valueType(holder, argument, semantics));
    }

    /** What a holder has after the call, converted for the argument's variable. */
    static Expression valueIn(Expression holder, OutArgument argument, Lowering out) {
        Builder make = out.at(argument);
        Expression value = make.call(holder, "get");
        return OutHolders.declaredType(argument, out.semantics())
                .map(variable -> out.conversions().assignable(value, variable, make)).orElse(value);
    }

    @Override
    public boolean isNewSyntax(OutArgument argument) {
        return true;
    }

    /** A holder whose type needs no inference is known a round before javac has seen it. */
    @Override
    public Optional<TypeMirror> type(OutArgument argument, Semantics semantics) {
        ArgumentList arguments = (ArgumentList) argument.eContainer();
        return ConvertingCalls.resolve(arguments, semantics).flatMap(call ->
                Optional.of(call.targets().get(arguments.getValues().indexOf(argument)))
                        .filter(holder -> !JavaTypes.mentions(holder, call.method().inferred())));
    }

    @Override
    public Class<OutArgument> subject() {
        return OutArgument.class;
    }

    @Override
    public Optional<Code> sketch(OutArgument argument, JavaWriter out) {
        Semantics semantics = out.semantics();
        if (argument.getVariable() != null) {
            out.declarations().variable(argument.getVariable(), variableType(argument, out));
        }
        Code effect = Code.text("0");
        // An assignment to a variable without a type would leave the whole call without one.
        boolean untyped = argument.getType() != null && TargetTypes.isVar(argument.getType())
                && inferredType(argument, semantics).isEmpty();
        if (!argument.isDiscard() && !untyped) {
            effect = Code.format("%s = %s", argument.getTarget() == null ? argument.getVariable().getName()
                    : out.code(argument.getTarget()), StandIns.any());
        } else if (argument.getType() != null && !TargetTypes.isVar(argument.getType())) {
            effect = Code.format("(%s) %s", out.code(argument.getType()), StandIns.any());
        }
        ArgumentList arguments = (ArgumentList) argument.eContainer();
        Optional<ResolvedCall> call = ConvertingCalls.resolve(arguments, semantics);
        if (call.isEmpty() || semantics.typeOf(argument).isEmpty()) {
            out.unbound(argument);
        }
        if (call.isEmpty()) {
            return Optional.of(StandIns.any(effect));
        }
        TypeMirror holder = call.get().targets().get(arguments.getValues().indexOf(argument));
        if (!JavaTypes.mentions(holder, call.get().method().inferred())) {
            return Optional.of(StandIns.typed(holder, argument, out, effect));
        }
        // The variable's type bounds what the call infers.
        Optional<TypeMirror> bound = OutHolders.declaredType(argument, semantics).map(semantics.types()::boxed)
                .filter(type -> JavaTypes.is(holder, RuntimeTypes.PACKAGE + ".Out")
                        && !ConversionFinder.of(semantics).isNeverInferred(type));
        return Optional.of(bound.isEmpty() ? StandIns.any(effect) : Code.format("new %s.%s.Below<%s>().holder(%s)",
                StandIns.PACKAGE, StandIns.CLASS, out.type(bound.get(), argument), effect));
    }

    @Override
    public void check(OutArgument argument, Semantics semantics) {
        ArgumentList arguments = (ArgumentList) argument.eContainer();
        if (ConvertingCalls.hasNoMatch(arguments, semantics)) {
            semantics.error(argument, DiagnosticCode.JAVA,
                    "no one method of this name takes these arguments and has a fitting 'out' parameter here");
        } else if (arguments.eContainer() instanceof EnumConstant && argument.getTarget() != null) {
            semantics.error(argument, DiagnosticCode.SYNTAX, "an enum constant can only discard an 'out' value");
        }
    }

    /** Reached only where nothing can read the value afterwards. */
    @Override
    public Optional<Expression> lower(OutArgument argument, Lowering out) {
        return Optional.of(out.at(argument).create(out.typeOf(argument)));
    }
}
