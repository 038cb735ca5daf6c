package org.rangedsl.ide.refactoring;

import static org.rangedsl.code.Invariant.require;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.calls.ConvertingCalls;
import org.rangedsl.constructs.calls.ResolvedCall;
import org.rangedsl.ide.meaning.Effects;
import org.rangedsl.ide.refactoring.InlinedBody.Fit;
import org.rangedsl.ide.refactoring.InlinedBody.Input;
import org.rangedsl.ide.refactoring.InlinedBody.Use;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.UnaryOperation;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.NonNullValues;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/** The receiver and the arguments of a call that is inlined, and which of them can stand where the body uses them. */
final class PassedValues {
    private final List<Value> all = new ArrayList<>();
    private final Set<Value> stored = new HashSet<>();
    private final InlinedBody body;
    private final MethodCall call;
    private final Semantics semantics;

    /**
     * What is passed for one parameter, or for {@code this}.
     *
     * @param parameter empty for the receiver
     * @param isGathered whether the arguments become the elements of an array
     */
    record Value(Optional<Parameter> parameter, Input input, List<XExpression> arguments, boolean isGathered, Fit fit,
            Effects effects) {
        boolean isOut() {
            return parameter.filter(Parameter::isOut).isPresent();
        }

        /** Whether the value needs the declared type in the place of a use. */
        boolean needsCastAt(Use use) {
            return fit == Fit.CONVERTED || fit == Fit.WIDENED && !use.takesSubtype();
        }
    }

    /**
     * Decides about each value.
     *
     * @param signature the method's, with the type arguments of the call
     * @param prefersVariables whether a value gets a variable rather than lose the declared type
     */
    PassedValues(InlinedBody body, MethodCall call, ExecutableType signature, Preludes preludes, Semantics semantics,
            boolean prefersVariables) {
        this.body = body;
        this.call = call;
        this.semantics = semantics;
        if (hasReceiver(call, semantics)) {
            boolean isOwn = semantics.typeOf(call.getReceiver()).map(JavaTypes::nameOf)
                    .filter(body.names().owner()::equals).isPresent();
            all.add(new Value(Optional.empty(), body.receiver(), List.of(call.getReceiver()), false,
                    isOwn ? Fit.EXACT : Fit.WIDENED, preludes.effectsOf(call.getReceiver())));
        }
        List<Parameter> parameters = body.header().parameters();
        for (int at = 0; at < parameters.size(); at++) {
            all.add(valueOf(at, signature.getParameterTypes().get(at), preludes));
        }
        boolean hasAnchor = preludes.anchorOf(call).isPresent();
        for (Value value : Lists.reverse(all)) {
            boolean isCastOften = value.fit == Fit.CONVERTED && (value.input.uses().size() > 1
                    || require(value.parameter, "a parameter").getType().getPrimitive() == null);
            boolean readsBetter = isCastOften || prefersVariables && (!isPlainName(value) || value.fit != Fit.EXACT);
            if (!canStandInBody(value) || hasAnchor && readsBetter && !value.input.uses().isEmpty()) {
                stored.add(value);
            }
        }
    }

    /** Whether the call is made on another object than {@code this}. */
    static boolean hasReceiver(MethodCall call, Semantics semantics) {
        return call.getReceiver() != null && !SideEffects.isQualifier(call.getReceiver(), semantics)
                && !(call.getReceiver() instanceof SimpleName name && name.getName().matches("this|super"));
    }

    private Value valueOf(int index, TypeMirror type, Preludes preludes) {
        Parameter parameter = body.header().parameters().get(index);
        List<XExpression> rest = call.getArguments().getValues().subList(index, call.getArguments().getValues().size());
        boolean isGathered = (parameter.isVarArgs() || parameter.isParams()) && (rest.size() != 1
                || ConvertingCalls.resolve(call.getArguments(), semantics).flatMap(ResolvedCall::expansion).isPresent()
                || type.getKind() == TypeKind.ARRAY && semantics.typeOf(rest.get(0))
                        .filter(own -> semantics.types().mirrors().isAssignable(own, type)).isEmpty());
        List<XExpression> arguments = isGathered ? rest : rest.subList(0, 1);
        Fit fit = !isGathered ? Fit.of(rest.get(0), type, semantics)
                : type.getKind() == TypeKind.ARRAY ? Fit.EXACT : Fit.CONVERTED;
        return new Value(Optional.of(parameter), body.parameters().get(index), arguments, isGathered, fit,
                arguments.stream().map(preludes::effectsOf).reduce(Effects.NONE, Effects::and));
    }

    List<Value> all() {
        return all;
    }

    /** Whether a value is evaluated before the body, in a statement of its own. */
    boolean isStored(Value value) {
        return stored.contains(value);
    }

    boolean needsStatements() {
        return !stored.isEmpty();
    }

    /** Whether the receiver may be null, and the body would go on without noticing. */
    boolean needsNullCheck(Value value) {
        return value.parameter.isEmpty() && !body.header().has("static") && !body.checksReceiver()
                && !NonNullValues.holds(call.getReceiver(), semantics);
    }

    /** The later values have been decided. */
    private boolean canStandInBody(Value value) {
        List<Use> uses = value.input.uses();
        List<Value> later = all.subList(all.indexOf(value) + 1, all.size());
        if (value.isOut() || value.parameter.isPresent() && uses.stream().map(Use::node).anyMatch(NameUses::isWritten)
                || later.stream().anyMatch(other -> isStored(other) && value.effects.mustStayBefore(other.effects))
                || needsNullCheck(value) && !isPlainName(value)
                || value.parameter.isPresent() && needsNullCheck(all.get(0)) && !value.effects.mayBeSkipped()) {
            return false;
        } else if (uses.isEmpty()) {
            return value.effects.mayBeSkipped();
        }
        return isAlwaysTheSame(value) || uses.size() == 1 && uses.get(0).before()
                .filter(first -> !value.effects.mustStayBefore(first)).isPresent()
                && later.stream().allMatch(other -> !value.effects.mustStayBefore(other.effects)
                        || other.input.uses().stream().allMatch(use -> startOf(use) > startOf(uses.get(0))));
    }

    private static int startOf(Use use) {
        return Nodes.region(use.node()).start();
    }

    private boolean isAlwaysTheSame(Value value) {
        boolean isShort = value.input.uses().size() == 1 || isPlainName(value);
        return isShort && !value.isGathered && value.effects.mayBeSkipped() && !value.effects.creates()
                && !value.effects.mustStayBefore(body.effects())
                && all.stream().noneMatch(other -> other != value && value.effects.mustStayBefore(other.effects))
                && (!value.input.isCaptured() || value.effects.isNone() || SideEffects.isStable(value.arguments.get(0),
                        ControlFlow.outermostMember(call), semantics));
    }

    /** A name or a literal, which reads well however often it is repeated. */
    private boolean isPlainName(Value value) {
        return !value.isGathered && Nodes.all(value.arguments.get(0), XExpression.class).stream().allMatch(part ->
                part instanceof SimpleName || part instanceof FieldAccess || Nodes.children(part).isEmpty()
                        || part instanceof UnaryOperation && !NameUses.isStep(part));
    }
}
