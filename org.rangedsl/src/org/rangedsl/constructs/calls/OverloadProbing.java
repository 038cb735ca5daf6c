package org.rangedsl.constructs.calls;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.javac.JavacError;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.typing.Binder;
import org.rangedsl.typing.RoundNotes;
import org.rangedsl.typing.Semantics;

/**
 * The questions that javac is asked about one call. Each stands in the sketch for one round, as a call of plain Java
 * methods that have the overloads' parameters; an expanded parameter has become one for each element.
 */
public final class OverloadProbing {
    private static final Binder<EObject, OverloadProbing> BINDER = OverloadProbing::new;

    private final EObject call;
    private final Semantics semantics;
    private final Map<Question, OverloadQuestion> unanswered = new LinkedHashMap<>();
    private boolean needsArgumentsAlone;

    /** Marks a probe. It names the forms, and the arguments that Java judges. */
    private record Question(EObject call, List<String> forms, List<Integer> judged) {
    }

    /** Marks a sketch that shows a call's arguments apart from the call. */
    private record Apart(EObject call) implements RoundNotes.Key<Boolean> {
    }

    private OverloadProbing(EObject call, Semantics semantics) {
        this.call = call;
        this.semantics = semantics;
    }

    public static OverloadProbing of(EObject call, Semantics semantics) {
        return semantics.bound(BINDER, call);
    }

    /** Whether the next sketch must be made of {@link #operands}. */
    public boolean areOpen() {
        return needsArgumentsAlone || !unanswered.isEmpty();
    }

    /** Whether any round has had to ask. */
    boolean wereNeeded() {
        return semantics.notes().get(new Apart(call)).isPresent();
    }

    /** Whether no argument has been typed against a parameter; if not, the next sketch sees to it. */
    boolean showsArgumentsAlone() {
        needsArgumentsAlone = !semantics.isMarked(new Apart(call));
        return !needsArgumentsAlone;
    }

    /** Whether a form applies. The answer counts only if the probes are not {@link #areOpen open} afterwards. */
    boolean applies(CallForm form, List<XExpression> arguments) {
        List<Integer> judged = IntStream.range(0, arguments.size())
                .filter(i -> form.fits().get(i).required().isPresent()).boxed().toList();
        return ask(new OverloadQuestion(List.of(form), judged, false, arguments))
                .filter(question -> semantics.errorsAt(question).stream().noneMatch(OverloadProbing::rejects))
                .isPresent();
    }

    /** Negative if the first of two applicable forms is more specific in some arguments, positive if the second. */
    int compare(CallForm one, CallForm other, List<Integer> judged, boolean withElements, List<XExpression> arguments) {
        if (one.key().compareTo(other.key()) > 0) {
            return -compare(other, one, judged, withElements, arguments);
        }
        return ask(new OverloadQuestion(List.of(one, other), judged, withElements, arguments))
                .filter(question -> semantics.errorsAt(question).stream().noneMatch(error -> error.is("ref.ambiguous")))
                .flatMap(semantics::elementAt).map(bound -> OverloadQuestion.isFirst(bound) ? -1 : 1).orElse(0);
    }

    /** Whether an error says that an argument does not suit its parameter. */
    static boolean rejects(JavacError error) {
        return Stream.of("cant.apply", "prob.found.req", "invalid.mref", "ref.ambiguous").anyMatch(error::is);
    }

    private Optional<Question> ask(OverloadQuestion probe) {
        Question question = new Question(call, probe.forms().stream().map(CallForm::key).toList(), probe.judged());
        if (semantics.isMarked(question)) {
            return Optional.of(question);
        }
        unanswered.put(question, probe);
        return Optional.empty();
    }

    /** The arguments and the probes, as the operands of a stand-in. */
    public Code operands(List<XExpression> arguments, JavaWriter out) {
        semantics.notes().put(new Apart(call), true);
        List<Code> operands = new ArrayList<>();
        for (XExpression argument : arguments) {
            boolean needsTarget = ConversionFinder.leaves(argument, semantics).stream()
                    .anyMatch(ConversionFinder::isFunction);
            operands.add(needsTarget ? DeepCalls.shielded(argument, out) : StandIns.standalone(out.code(argument)));
        }
        unanswered.forEach((question, probe) -> probe.write(question, call, out).ifPresent(operands::add));
        return Code.join(", ", operands).marked(new Apart(call));
    }
}
