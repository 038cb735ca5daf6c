package org.rangedsl.constructs.calls;

import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.ir.Expression;
import org.rangedsl.javac.AttributedText;
import org.rangedsl.javac.Invocations;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.EnumConstant;
import org.rangedsl.model.OutArgument;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RoundNotes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.Sketch;
import org.rangedsl.typing.SourceSite;
import org.rangedsl.typing.WritableType;

/**
 * Makes Java reach the overload that was chosen, where it would take the converted or packed arguments to another.
 * The sketch shows whether it does, so only the calls that need casts get them.
 *
 * <pre>
 * log("a", "b")   with   log(Object tag, params String[] parts)   beside   log(String tag, String[] parts)
 * log((Object) "a", new String[] {"b"})
 * </pre>
 */
record OverloadPinning(ResolvedCall call, EObject at, Semantics semantics, Strength strength) {
    /** How much is done to the arguments. */
    enum Strength {
        NONE,
        /** Each has the class of its parameter. */
        EXACT,
        /** One for a type variable has the variable's bound, too. */
        BOUNDS
    }

    /** Marks the call in the sketch; as a note, says that Java chose otherwise. */
    private record Attempt(EObject at, String method, Strength strength) implements RoundNotes.Key<Boolean> {
    }

    /** The weakest pinning that has not been seen to fail. */
    static OverloadPinning of(ResolvedCall call, EObject at, Semantics semantics) {
        OverloadPinning pinning = null;
        for (Strength strength : Strength.values()) {
            pinning = new OverloadPinning(call, at, semantics, strength);
            if (!pinning.hasFailed()) {
                break;
            }
        }
        return pinning;
    }

    Object mark() {
        return new Attempt(at, call.key(), strength);
    }

    boolean hasFailed() {
        Attempt attempt = new Attempt(at, call.key(), strength);
        if (semantics.isMarked(attempt) && reachesAnother()) {
            semantics.notes().put(attempt, true);
        }
        return semantics.notes().get(attempt).isPresent();
    }

    /** Whether the result has another type than it would have without the casts. */
    boolean changesResult() {
        List<Element> widened = call.targets().stream().filter(this::isInferredVariable)
                .map(target -> ((TypeVariable) target).asElement()).toList();
        return strength == Strength.BOUNDS && JavaTypes.mentions(call.method().result(), widened);
    }

    /** Whether the elements alone say what they are packed as, so that no other overload can have a say. */
    boolean infersElementAlone() {
        List<? extends TypeMirror> parameters = call.method().parameters();
        List<? extends Element> variables = call.method().inferred().stream()
                .filter(variable -> JavaTypes.mentions(parameters.get(parameters.size() - 1), List.of(variable)))
                .toList();
        return strength == Strength.BOUNDS && !variables.isEmpty()
                && !JavaTypes.mentions(parameters.subList(0, parameters.size() - 1), variables);
    }

    private boolean reachesAnother() {
        Sketch sketch = semantics.lastSketch();
        AttributedText java = sketch.java();
        Optional<TreePath> invocation = !(at instanceof EnumConstant) ? sketch.expression(at)
                : sketch.place(at).flatMap(place -> java.creationEndingAt(place.end()));
        if (invocation.isEmpty()) {
            return false;
        }
        Invocations invocations = new Invocations(java);
        return invocations.isAmbiguous(invocation.get()) || invocations.methodOf(invocation.get())
                .filter(bound -> !isChosen(bound, invocations)).isPresent();
    }

    /** Of abstract methods that a type inherits as one, javac may name either. */
    private boolean isChosen(ExecutableElement bound, Invocations invocations) {
        List<String> parameters = invocations.parametersOf(bound);
        return parameters.equals(invocations.parametersOf(call.method().element()))
                || bound.getModifiers().contains(Modifier.ABSTRACT) && CandidateMethods.of(at, semantics).stream()
                        .noneMatch(other -> parameters.equals(invocations.parametersOf(other.element())));
    }

    /** The sketch of an argument that is not packed. */
    Code sketch(XExpression argument, TypeMirror target, JavaWriter out) {
        Code code = out.code(argument);
        return pinned(argument, target).map(type -> isInferred(argument, type)
                ? StandIns.targeted(out.type(type, argument), code)
                : Code.format("(%s) (%s)", out.type(type, argument), code)).orElse(code);
    }

    Expression lower(XExpression argument, TypeMirror target, Lowering out) {
        Expression value = out.value(argument);
        return pinned(argument, target).map(type -> isInferred(argument, type) ? out.at(argument).targeted(type, value)
                : out.at(argument).cast(type, value)).orElse(value);
    }

    /** The type that an argument must be given, unless it has that. */
    private Optional<TypeMirror> pinned(XExpression argument, TypeMirror target) {
        if (strength == Strength.NONE || argument instanceof OutArgument
                || ConversionFinder.of(semantics).at(Nodes.withoutParentheses(argument), semantics).isPresent()) {
            return Optional.empty();
        }
        return wanted(argument, target).filter(wanted -> !ArgumentTypes.standsAlone(argument, semantics)
                && !wanted.getKind().isPrimitive() || semantics.typeOf(argument)
                        .filter(type -> semantics.types().mirrors().isSameType(type, wanted)).isEmpty());
    }

    /** Whether a cast would stop the inference of an argument's type. */
    private boolean isInferred(XExpression argument, TypeMirror wanted) {
        return !ArgumentTypes.standsAlone(argument, semantics) && !wanted.getKind().isPrimitive()
                && !ConversionFinder.isFunction(argument);
    }

    private Optional<TypeMirror> wanted(XExpression argument, TypeMirror target) {
        if (!JavaTypes.mentions(target, call.method().inferred())) {
            return Optional.of(target).filter(type -> WritableType.canWrite(type, new SourceSite(argument, semantics)));
        }
        if (isInferredVariable(target)) {
            return strength == Strength.BOUNDS ? Optional.of(semantics.types().mirrors().erasure(target))
                    : Optional.empty();
        }
        return semantics.typeOf(argument).filter(type -> ArgumentTypes.standsAlone(argument, semantics))
                .flatMap(type -> type.getKind() == TypeKind.NULL
                        ? Optional.of(semantics.types().mirrors().erasure(target))
                        : semantics.types().asSuper(type, JavaTypes.nameOf(target)));
    }

    private boolean isInferredVariable(TypeMirror type) {
        return type.getKind() == TypeKind.TYPEVAR && JavaTypes.mentions(type, call.method().inferred());
    }
}
