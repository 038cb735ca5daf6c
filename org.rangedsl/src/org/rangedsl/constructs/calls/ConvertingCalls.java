package org.rangedsl.constructs.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.constructs.spans.ParamsKind;
import org.rangedsl.ir.Node.Arguments;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.Coalescing;
import org.rangedsl.model.Interpolation;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.OutArgument;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Binder;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/** The arguments of a call that may need a conversion, {@code params} or {@code out}. Any other call is javac's. */
public final class ConvertingCalls implements Construct<ArgumentList> {
    private static final Binder<ArgumentList, Binding> BINDER = ConvertingCalls::bind;

    /** How far a call has been bound. */
    private enum State {
        /** It is plain Java whatever its arguments turn out to be. */
        JAVA,
        /** A type that could change its meaning is missing. */
        UNKNOWN,
        /** javac has to be asked first, if only for the types that the arguments have apart from the call. */
        ASKING,
        BOUND
    }

    private record Binding(State state, Optional<OverloadResolver.Best> best) {
        Binding(State state) {
            this(state, Optional.empty());
        }
    }

    /** The method of a call that RangeDSL resolves itself. For any other, ask {@link Semantics#elementOf}. */
    public static Optional<ResolvedCall> resolve(ArgumentList arguments, Semantics semantics) {
        return semantics.bound(BINDER, arguments).best().flatMap(OverloadResolver.Best::only);
    }

    /** Whether a call that RangeDSL resolves itself has methods to choose from, but not one that is best. */
    public static boolean hasNoMatch(ArgumentList arguments, Semantics semantics) {
        return semantics.bound(BINDER, arguments).best().filter(best -> best.only().isEmpty()).isPresent();
    }

    @Override
    public Class<ArgumentList> subject() {
        return ArgumentList.class;
    }

    @Override
    public Optional<TypeMirror> expectedType(ArgumentList arguments, XExpression argument, Semantics semantics) {
        return resolve(arguments, semantics).map(call -> call.targets().get(arguments.getValues().indexOf(argument)));
    }

    @Override
    public Optional<Code> sketch(ArgumentList arguments, JavaWriter out) {
        Semantics semantics = out.semantics();
        Binding binding = semantics.bound(BINDER, arguments);
        OverloadProbing probes = OverloadProbing.of(arguments.eContainer(), semantics);
        if (binding.state() == State.ASKING || isRefused(arguments, semantics)) {
            return Optional.of(StandIns.unknown(arguments, out, probes.operands(arguments.getValues(), out))
                    .parenthesized());
        }
        if (binding.state() == State.UNKNOWN) {
            out.unbound(arguments);
        }
        return DeepCalls.awaitsCandidates(arguments, semantics) ? Optional.of(DeepCalls.shielded(arguments, out))
                : resolve(arguments, semantics).map(call -> {
                    OverloadPinning pinning = OverloadPinning.of(call, arguments.eContainer(), semantics);
                    return ParamsPacking.sketch(pinning, arguments, out).marked(pinning.mark());
                });
    }

    /** Whether no overload applies, and javac cannot be left to say so, since it has not typed the arguments there. */
    private static boolean isRefused(ArgumentList arguments, Semantics semantics) {
        return semantics.bound(BINDER, arguments).best().filter(best -> best.calls().isEmpty()).isPresent()
                && OverloadProbing.of(arguments.eContainer(), semantics).wereNeeded();
    }

    @Override
    public void check(ArgumentList arguments, Semantics semantics) {
        if (isRefused(arguments, semantics) && arguments.getValues().stream()
                .noneMatch(OutArgument.class::isInstance)) {
            semantics.error(arguments, DiagnosticCode.JAVA, CandidateMethods.of(arguments.eContainer(), semantics)
                    .stream()
                    .map(semantics::describe).collect(Collectors.joining(" or ", "these arguments do not suit ", "")));
        }
        semantics.bound(BINDER, arguments).best().filter(best -> best.calls().size() > 1 && !best.javaDecides())
                .ifPresent(best -> semantics.error(arguments, DiagnosticCode.JAVA, best.calls().stream()
                        .map(call -> semantics.describe(call.method()))
                        .collect(Collectors.joining(" or ", "this call is ambiguous: it could mean ", ""))));
        resolve(arguments, semantics).map(call -> OverloadPinning.of(call, arguments.eContainer(), semantics))
                .filter(pinning -> pinning.hasFailed() || pinning.changesResult())
                .ifPresent(pinning -> semantics.error(arguments, DiagnosticCode.JAVA, "this call means "
                        + semantics.describe(pinning.call().method()) + ", but Java would take its arguments to another"
                        + " overload; give one of the two another name"));
    }

    @Override
    public Optional<Arguments> lower(ArgumentList arguments, Lowering out) {
        return resolve(arguments, out.semantics()).map(call ->
                ParamsPacking.lower(OverloadPinning.of(call, arguments.eContainer(), out.semantics()), arguments, out));
    }

    private static Binding bind(ArgumentList list, Semantics semantics) {
        if (semantics.sketch().isEmpty()) {
            return new Binding(State.JAVA);
        }
        EObject call = list.eContainer();
        List<XExpression> arguments = list.getValues();
        List<MemberMethod> candidates = CandidateMethods.of(call, semantics);
        boolean isOurs = candidates.stream().anyMatch(method -> needsResolving(method, semantics))
                || arguments.stream().anyMatch(argument -> needsResolving(argument, candidates, semantics));
        if ((isOurs || arguments.stream().anyMatch(argument -> isInterpolated(argument, semantics)))
                && CandidateMethods.mayBeIncomplete(call, candidates, semantics)) {
            return new Binding(State.UNKNOWN);
        }
        if (!isOurs) {
            return new Binding(State.JAVA);
        }
        if (!ArgumentTypes.areKnown(arguments, semantics)) {
            // In a call that it refuses, javac may leave any argument without a type.
            return new Binding(OverloadProbing.of(call, semantics).wereNeeded()
                    || DeepCalls.hasDeepArgument(list, semantics)
                    || semantics.errorsAt(call).stream().anyMatch(OverloadProbing::rejects) ? State.ASKING
                    : State.UNKNOWN);
        }
        Optional<OverloadResolver.Best> best = new OverloadResolver(arguments, call, semantics).choose(candidates);
        return new Binding(best.isPresent() ? State.BOUND : State.ASKING, best);
    }

    /** Whether a method takes anything that Java would not pass to it. */
    static boolean needsResolving(MemberMethod method, Semantics semantics) {
        List<TypeMirror> targets = new ArrayList<>(method.parameters());
        if (method.element().isVarArgs() && targets.get(targets.size() - 1).getKind() == TypeKind.ARRAY) {
            targets.add(((ArrayType) targets.get(targets.size() - 1)).getComponentType());
        }
        return ParamsKind.isMarked(method) || targets.stream().anyMatch(ConversionFinder.of(semantics)::concerns);
    }

    private static boolean needsResolving(XExpression argument, List<MemberMethod> candidates, Semantics semantics) {
        return ConversionFinder.leaves(argument, semantics).stream().anyMatch(leaf -> leaf instanceof OutArgument
                || leaf instanceof Lambda && candidates.stream().flatMap(method -> method.parameters().stream())
                        .anyMatch(target -> convertsResult(JavaTypes.innermostElement(target), semantics))
                || leaf instanceof Coalescing choice && hasUnlikeNumbers(choice, semantics)
                || semantics.typeOf(leaf).filter(type -> ConversionFinder.of(semantics)
                        .concernsArgument(leaf, type, semantics)).isPresent());
    }

    /** Whether what a lambda returns may have to be converted. */
    static boolean convertsResult(TypeMirror functional, Semantics semantics) {
        return semantics.members().function(functional).map(function -> TargetTypes.withoutCapture(function.result()))
                .filter(ConversionFinder.of(semantics)::concerns).isPresent();
    }

    private static boolean hasUnlikeNumbers(Coalescing choice, Semantics semantics) {
        return Stream.of(choice.getLeft(), choice.getRight()).flatMap(side -> semantics.typeOf(side).stream())
                .flatMap(type -> semantics.types().unboxed(type).stream()).map(TypeMirror::getKind).distinct()
                .count() > 1
                || Nodes.withoutParentheses(choice.getRight()) instanceof Coalescing rest
                        && hasUnlikeNumbers(rest, semantics);
    }

    /** An overload that cannot be seen might take an interpolation with its values kept apart. */
    private static boolean isInterpolated(XExpression argument, Semantics semantics) {
        return ConversionFinder.leaves(argument, semantics).stream().anyMatch(Interpolation.class::isInstance);
    }
}
