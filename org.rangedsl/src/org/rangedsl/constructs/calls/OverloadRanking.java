package org.rangedsl.constructs.calls;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.typing.Semantics;

/** Finds the best of the forms that a call may have. In a verdict, a negative number favours the first of two. */
record OverloadRanking(List<XExpression> arguments, EObject call, Semantics semantics) {
    /** Empty while javac has yet to answer. A lone form needs no question: javac checks the call itself. */
    Optional<List<CallForm>> best(List<CallForm> forms) {
        int lastTier = forms.stream().filter(CallForm::isCertain).mapToInt(CallForm::tier).min()
                .orElse(Integer.MAX_VALUE);
        List<CallForm> open = forms.stream().filter(form -> form.tier() <= lastTier).toList();
        if (open.size() < 2) {
            return Optional.of(open);
        }
        OverloadProbing probes = OverloadProbing.of(call, semantics);
        List<CallForm> applicable = open.stream().filter(form -> form.isCertain() || probes.applies(form, arguments))
                .toList();
        // Every question is asked now, so that one round answers them all.
        List<CallForm> rivals = probes.areOpen() ? open : lowestTier(applicable);
        List<CallForm> unbeaten = rivals.stream().filter(one -> rivals.stream()
                .filter(other -> other != one && other.tier() == one.tier() && beats(other, one)).toList().isEmpty())
                .toList();
        return probes.areOpen() ? Optional.empty() : Optional.of(unbeaten.isEmpty() ? rivals : unbeaten);
    }

    private static List<CallForm> lowestTier(List<CallForm> forms) {
        int tier = forms.stream().mapToInt(CallForm::tier).min().orElse(0);
        return forms.stream().filter(form -> form.tier() == tier).toList();
    }

    private boolean beats(CallForm one, CallForm other) {
        if (differOnlyInKind(one, other)) {
            return one.paramsKind().compareTo(other.paramsKind()) < 0;
        }
        List<Integer> shared = positions().filter(i -> one.fits().get(i).isJava() && other.fits().get(i).isJava())
                .boxed().toList();
        int[] verdicts = IntStream.concat(IntStream.of(byJava(one, other, shared)),
                positions().filter(i -> !shared.contains(i)).map(i -> byCloseness(one, other, i))).toArray();
        if (IntStream.of(verdicts).anyMatch(verdict -> verdict != 0)) {
            return IntStream.of(verdicts).allMatch(verdict -> verdict <= 0);
        }
        return !(one.isJava() && other.isJava() && shared.size() == arguments.size()) && breaksTie(one, other);
    }

    private IntStream positions() {
        return IntStream.range(0, arguments.size());
    }

    private boolean differOnlyInKind(CallForm one, CallForm other) {
        Types mirrors = semantics.types().mirrors();
        return !one.kind().equals(other.kind()) && one.fixed() == other.fixed()
                && IntStream.range(0, one.fixed()).allMatch(i -> mirrors.isSameType(
                        mirrors.erasure(one.call().targets().get(i)), mirrors.erasure(other.call().targets().get(i))));
    }

    /** Which is more specific in the arguments that both pass as Java does. */
    private int byJava(CallForm one, CallForm other, List<Integer> shared) {
        boolean withElements = one.kind().isPresent() && IntStream
                .range(Math.min(one.fixed(), other.fixed()), arguments.size()).allMatch(shared::contains);
        if (!arguments.isEmpty() && Stream.of(one, other).anyMatch(form -> !form.method().inferred().isEmpty()
                || shared.stream().anyMatch(i -> !form.fits().get(i).isCertain()))) {
            return OverloadProbing.of(call, semantics).compare(one, other, shared, withElements, arguments);
        }
        List<TypeMirror> first = compared(one, shared, withElements);
        List<TypeMirror> second = compared(other, shared, withElements);
        return Boolean.compare(areSubtypes(second, first), areSubtypes(first, second));
    }

    private List<TypeMirror> compared(CallForm form, List<Integer> shared, boolean withElement) {
        return Stream.concat(shared.stream().map(form.call().targets()::get),
                withElement ? Stream.of(elementOf(form)) : Stream.empty()).toList();
    }

    private boolean areSubtypes(List<TypeMirror> types, List<TypeMirror> others) {
        return IntStream.range(0, types.size())
                .allMatch(i -> semantics.types().mirrors().isSubtype(types.get(i), others.get(i)));
    }

    /** Where Java calls expanded calls ambiguous, C#'s rules still choose. */
    private boolean breaksTie(CallForm one, CallForm other) {
        int[] verdicts = positions().map(i -> byCloseness(one, other, i)).toArray();
        if (IntStream.of(verdicts).anyMatch(verdict -> verdict != 0)) {
            return IntStream.of(verdicts).allMatch(verdict -> verdict <= 0);
        }
        if (one.fixed() != other.fixed()) {
            return one.fixed() > other.fixed();
        }
        int byElements = one.kind().isPresent() && arguments.size() == one.fixed()
                ? byErasure(elementOf(one), elementOf(other)) : 0;
        if (byElements != 0) {
            return byElements < 0;
        }
        if (!one.kind().equals(other.kind())) {
            return one.paramsKind().compareTo(other.paramsKind()) < 0;
        }
        return one.method().inferred().isEmpty() && !other.method().inferred().isEmpty();
    }

    private int byCloseness(CallForm one, CallForm other, int argument) {
        ArgumentFit first = one.fits().get(argument);
        ArgumentFit second = other.fits().get(argument);
        int specificity = byErasure(one.call().targets().get(argument), other.call().targets().get(argument));
        // Null suits a span as it suits any class, so a span is more specific than Object.
        if (specificity != 0 && first.isConversion() != second.isConversion() && ArgumentTypes
                .of(arguments.get(argument), semantics).filter(type -> type.getKind() == TypeKind.NULL).isPresent()) {
            return specificity;
        }
        int order = first.phase() != second.phase() ? first.phase().compareTo(second.phase())
                : first.closeness().compareTo(second.closeness());
        return order != 0 ? order : specificity;
    }

    private TypeMirror elementOf(CallForm form) {
        return form.paramsKind().elementOf(form.method().parameters().get(form.fixed()), semantics);
    }

    private int byErasure(TypeMirror first, TypeMirror second) {
        Types mirrors = semantics.types().mirrors();
        return Boolean.compare(mirrors.isSubtype(mirrors.erasure(second), mirrors.erasure(first)),
                mirrors.isSubtype(mirrors.erasure(first), mirrors.erasure(second)));
    }
}
