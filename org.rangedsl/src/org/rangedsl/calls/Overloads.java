package org.rangedsl.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.typing.Method;
import org.rangedsl.typing.Semantics;

/** Chooses among overloads as Java does, with RangeDSL's conversions and {@code params} as further phases. */
public final class Overloads {
    /** Every call that needs no expansion comes before every one that does. */
    private static final int EXPANDED = Fit.Phase.values().length;

    private final List<XExpression> arguments;
    private final EObject call;
    private final Semantics semantics;

    /** An overload that applies; {@code kind} is that of its last parameter, if it applies by expansion. */
    private record Applicable(ResolvedCall call, List<Fit> fits, Optional<ParamsKind> kind) {
        int phase() {
            return kind.isPresent() ? EXPANDED : fits.stream().mapToInt(fit -> fit.phase().ordinal()).max().orElse(0);
        }

        int fixed() {
            return call.method().parameters().size() - (kind.isPresent() ? 1 : 0);
        }
    }

    /**
     * The best overloads: none if no overload applies, several if the call is ambiguous.
     *
     * @param javaDecides whether all of them apply by Java's rules alone, so that javac may choose
     */
    public record Best(List<ResolvedCall> calls, boolean javaDecides) {
        public Optional<ResolvedCall> only() {
            return calls.size() == 1 ? Optional.of(calls.get(0)) : Optional.empty();
        }
    }

    /** The arguments must be {@link #areTyped typed}. */
    public Overloads(List<XExpression> arguments, EObject call, Semantics semantics) {
        this.arguments = arguments;
        this.call = call;
        this.semantics = semantics;
    }

    public static boolean areTyped(List<XExpression> arguments, Semantics semantics) {
        return arguments.stream().allMatch(argument -> Fit.isTyped(argument, semantics));
    }

    public Best choose(List<Method> candidates) {
        return best(candidates.stream().flatMap(method -> fixed(method, 0).or(() -> expanded(method)).stream())
                .toList());
    }

    /** Chooses among methods that take the arguments and then one more value. */
    public Best chooseSetter(List<Method> candidates) {
        return best(candidates.stream().flatMap(method -> fixed(method, 1).stream()).toList());
    }

    private Optional<Applicable> fixed(Method method, int further) {
        if (method.parameters().size() != arguments.size() + further) {
            return Optional.empty();
        }
        List<TypeMirror> targets = List.copyOf(method.parameters().subList(0, arguments.size()));
        return applicable(new ResolvedCall(method, targets, Optional.empty()), Optional.empty());
    }

    private Optional<Applicable> expanded(Method method) {
        int from = method.parameters().size() - 1;
        return ParamsKind.of(method).filter(kind -> arguments.size() >= from).flatMap(kind -> {
            TypeMirror collection = method.parameters().get(from);
            TypeMirror element = kind.elementOf(collection, call, semantics);
            List<TypeMirror> targets = IntStream.range(0, arguments.size())
                    .<TypeMirror>mapToObj(i -> i < from ? method.parameters().get(i) : element).toList();
            Optional<ResolvedCall.Expansion> expansion = method.element().isVarArgs() ? Optional.empty()
                    : Optional.of(new ResolvedCall.Expansion(kind, from, collection, element));
            return applicable(new ResolvedCall(method, targets, expansion), Optional.of(kind));
        });
    }

    private Optional<Applicable> applicable(ResolvedCall resolved, Optional<ParamsKind> kind) {
        List<Fit> fits = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Optional<Fit> fit = Fit.of(arguments.get(i), resolved.targets().get(i), resolved.method(), semantics);
            if (fit.isEmpty()) {
                return Optional.empty();
            }
            fits.add(fit.get());
        }
        return Optional.of(new Applicable(resolved, fits, kind));
    }

    private Best best(List<Applicable> applicable) {
        int phase = applicable.stream().mapToInt(Applicable::phase).min().orElse(0);
        List<Applicable> rivals = applicable.stream().filter(one -> one.phase() == phase).toList();
        List<Applicable> unbeaten = rivals.stream()
                .filter(one -> rivals.stream().noneMatch(other -> other != one && beats(other, one))).toList();
        List<Applicable> best = unbeaten.isEmpty() ? rivals : unbeaten;
        return new Best(best.stream().map(Applicable::call).toList(), best.stream().allMatch(one ->
                one.call.expansion().isEmpty() && one.fits.stream().noneMatch(Fit::isConversion)));
    }

    private boolean beats(Applicable one, Applicable other) {
        boolean onlyKindsDiffer = !one.kind.equals(other.kind) && one.fixed() == other.fixed()
                && IntStream.range(0, one.fixed()).allMatch(i -> compare(one, other, i) == 0);
        if (onlyKindsDiffer) {
            return one.kind.orElseThrow().compareTo(other.kind.orElseThrow()) < 0;
        }
        int[] verdicts = IntStream.range(0, arguments.size()).map(i -> compare(one, other, i)).toArray();
        if (IntStream.of(verdicts).anyMatch(verdict -> verdict != 0)) {
            return IntStream.of(verdicts).allMatch(verdict -> verdict <= 0);
        }
        if (one.fixed() != other.fixed()) {
            return one.fixed() > other.fixed();
        }
        if (one.kind.isPresent() && arguments.size() == one.fixed() && compareElements(one, other) != 0) {
            return compareElements(one, other) < 0;
        }
        return one.call.method().inferred().isEmpty() && !other.call.method().inferred().isEmpty();
    }

    /** Negative if the first overload suits an argument better, positive if the second does. */
    private int compare(Applicable one, Applicable other, int argument) {
        Fit first = one.fits.get(argument);
        Fit second = other.fits.get(argument);
        int order = first.phase() != second.phase() ? first.phase().compareTo(second.phase())
                : first.closeness().compareTo(second.closeness());
        return order != 0 ? order : specificity(one.call.targets().get(argument), other.call.targets().get(argument));
    }

    private int compareElements(Applicable one, Applicable other) {
        return specificity(
                one.kind.orElseThrow().elementOf(one.call.method().parameters().get(one.fixed()), call, semantics),
                other.kind.orElseThrow().elementOf(other.call.method().parameters().get(one.fixed()), call, semantics));
    }

    private int specificity(TypeMirror first, TypeMirror second) {
        Types mirrors = semantics.types().mirrors();
        return Boolean.compare(mirrors.isSubtype(mirrors.erasure(second), mirrors.erasure(first)),
                mirrors.isSubtype(mirrors.erasure(first), mirrors.erasure(second)));
    }
}
