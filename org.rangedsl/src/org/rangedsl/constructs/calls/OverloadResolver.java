package org.rangedsl.constructs.calls;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.spans.ParamsKind;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.model.OutArgument;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.InferredTypes;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.RoundNotes;
import org.rangedsl.typing.Semantics;

/**
 * Chooses among overloads. RangeDSL adds its conversions and {@code params} as further phases; what applies by
 * inference, and what is most specific, javac is asked through {@link OverloadProbing}.
 */
public final class OverloadResolver {
    private final List<XExpression> arguments;
    private final EObject call;
    private final Semantics semantics;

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

    /** A choice that took javac's help, which the sketch does not go on asking for. */
    private record Decision(EObject call, List<String> candidates, List<String> arguments)
            implements RoundNotes.Key<List<Chosen>> {
    }

    /** A form that was chosen, as it is named in every round. */
    private record Chosen(String method, boolean isExpanded, boolean isJava) {
    }

    /** The arguments must be {@link ArgumentTypes#areKnown known}. */
    public OverloadResolver(List<XExpression> arguments, EObject call, Semantics semantics) {
        this.arguments = arguments;
        this.call = call;
        this.semantics = semantics;
    }

    /** Empty until javac has answered what the sketch must ask, through {@link OverloadProbing#operands}. */
    public Optional<Best> choose(List<MemberMethod> candidates) {
        return choose(candidates, 0);
    }

    /** Chooses among methods that take the arguments and then one more value. */
    public Optional<Best> chooseSetter(List<MemberMethod> candidates) {
        return choose(candidates, 1);
    }

    /** The methods that the types of the arguments do not rule out. */
    public List<MemberMethod> possible(List<MemberMethod> candidates) {
        return forms(candidates, 0).stream().map(CallForm::method).distinct().toList();
    }

    private Optional<Best> choose(List<MemberMethod> candidates, int further) {
        OverloadProbing probes = OverloadProbing.of(call, semantics);
        Supplier<Decision> decision = () -> new Decision(call,
                candidates.stream().map(method -> ArgumentTypes.describe(Optional.of(method.type()))
                        + ResolvedCall.key(method)).toList(),
                arguments.stream().map(argument -> ArgumentTypes.describe(argument, semantics)).toList());
        Optional<List<Chosen>> noted = probes.wereNeeded() ? semantics.notes().get(decision.get()) : Optional.empty();
        if (noted.isPresent()) {
            return Optional.of(best(noted.get(), candidates));
        }
        if (mayInferConvertedType(candidates) && !probes.showsArgumentsAlone()) {
            return Optional.empty();
        }
        List<CallForm> forms = forms(candidates, further);
        Optional<List<Chosen>> chosen = acceptedByJava(forms).map(List::of)
                .or(() -> new OverloadRanking(arguments, call, semantics).best(forms))
                .map(best -> best.stream().map(form ->
                        new Chosen(form.call().key(), form.kind().isPresent(), form.isJava())).toList());
        if (probes.wereNeeded()) {
            chosen.ifPresent(best -> semantics.notes().put(decision.get(), best));
        }
        return chosen.map(best -> best(best, candidates));
    }

    private Best best(List<Chosen> chosen, List<MemberMethod> candidates) {
        return new Best(chosen.stream().flatMap(form -> candidates.stream()
                .filter(method -> ResolvedCall.key(method).equals(form.method())).limit(1)
                .map(method -> form.isExpanded() ? expanded(method) : asDeclared(method))).toList(),
                chosen.stream().allMatch(Chosen::isJava));
    }

    /** Such an argument is judged by the type that it has alone, as if it came through a variable. */
    private boolean mayInferConvertedType(List<MemberMethod> candidates) {
        return arguments.stream().anyMatch(argument -> ArgumentTypes.infersClass(argument, semantics))
                && candidates.stream().anyMatch(method -> ConvertingCalls.needsResolving(method, semantics));
    }

    /** The form that javac has bound the call to as it is written, if no conversion could displace it. */
    private Optional<CallForm> acceptedByJava(List<CallForm> forms) {
        if (forms.size() < 2 || forms.stream().flatMap(form -> form.fits().stream()).anyMatch(ArgumentFit::outranksJava)
                || arguments.stream().anyMatch(argument -> argument instanceof OutArgument
                        || ArgumentTypes.of(argument, semantics).filter(type -> type.getKind() == TypeKind.NULL)
                                .isPresent())
                || OverloadProbing.of(call, semantics).wereNeeded()
                || semantics.errorsAt(call).stream().anyMatch(OverloadProbing::rejects)) {
            return Optional.empty();
        }
        Element bound = semantics.elementOf(call).orElse(null);
        List<CallForm> own = forms.stream().filter(form -> form.isJava() && form.method().element() == bound).toList();
        return own.size() == 1 && (own.get(0).kind().isEmpty() || forms.stream().allMatch(CallForm::isJava))
                ? Optional.of(own.get(0)) : Optional.empty();
    }

    private List<CallForm> forms(List<MemberMethod> candidates, int further) {
        List<CallForm> forms = new ArrayList<>();
        for (MemberMethod method : candidates) {
            Optional<ParamsKind> kind = ParamsKind.of(method)
                    .filter(any -> further == 0 && arguments.size() >= method.parameters().size() - 1);
            Optional<CallForm> expanded = kind.flatMap(any -> form(expanded(method), kind));
            if (method.parameters().size() == arguments.size() + further
                    && expanded.filter(this::takesLastAsElement).isEmpty()) {
                form(asDeclared(method), Optional.empty()).ifPresent(forms::add);
            }
            expanded.ifPresent(forms::add);
        }
        List<CallForm> safe = forms.stream().filter(form -> !widensSpan(form)).toList();
        return safe.isEmpty() ? forms : safe;
    }

    /** What could be anything is one element of a span where, through a variable, it would be. */
    private boolean takesLastAsElement(CallForm expanded) {
        XExpression last = Nodes.withoutParentheses(arguments.get(arguments.size() - 1));
        if (!expanded.paramsKind().isSpan() || !InferredTypes.isUnconstrained(last, semantics)) {
            return false;
        }
        TypeMirror element = semantics.types().mirrors()
                .erasure(require(expanded.call().expansion(), "the expansion of a call").element());
        return expanded.fits().get(arguments.size() - 1).isConversion()
                || semantics.types().converts(require(semantics.typeOf(last), "the type of an argument"), element);
    }

    /** Such a form is an error, so it is chosen only to be reported. */
    private boolean widensSpan(CallForm form) {
        return IntStream.range(0, arguments.size()).anyMatch(index ->
                !SpanClass.isConfined(form.call().targets().get(index))
                        && !(arguments.get(index) instanceof OutArgument)
                && ArgumentTypes.of(arguments.get(index), semantics).filter(SpanClass::isConfined).isPresent());
    }

    private ResolvedCall asDeclared(MemberMethod method) {
        return new ResolvedCall(method, List.copyOf(method.parameters().subList(0, arguments.size())),
                Optional.empty());
    }

    private ResolvedCall expanded(MemberMethod method) {
        int from = method.parameters().size() - 1;
        ParamsKind kind = require(ParamsKind.of(method), "the kind of a 'params' parameter");
        TypeMirror collection = method.parameters().get(from);
        TypeMirror element = kind.elementOf(collection, semantics);
        List<TypeMirror> targets = IntStream.range(0, arguments.size())
                .<TypeMirror>mapToObj(i -> i < from ? method.parameters().get(i) : element).toList();
        return new ResolvedCall(method, targets, method.element().isVarArgs() ? Optional.empty()
                : Optional.of(new ResolvedCall.Expansion(kind, from, collection, element)));
    }

    private Optional<CallForm> form(ResolvedCall resolved, Optional<ParamsKind> kind) {
        List<ArgumentFit> fits = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Optional<ArgumentFit> fit = new ParameterFilter(resolved.method(), semantics)
                    .of(arguments.get(i), resolved.targets().get(i));
            if (fit.isEmpty()) {
                return Optional.empty();
            }
            fits.add(fit.get());
        }
        return Optional.of(new CallForm(resolved, fits, kind));
    }
}
