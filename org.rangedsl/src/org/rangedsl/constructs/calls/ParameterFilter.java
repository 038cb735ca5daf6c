package org.rangedsl.constructs.calls;

import static org.rangedsl.code.Invariant.require;

import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.calls.ArgumentFit.Closeness;
import org.rangedsl.constructs.calls.ArgumentFit.Phase;
import org.rangedsl.constructs.spans.OutHolders;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.model.Coalescing;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.OutArgument;
import org.rangedsl.typing.InferredTypes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.Semantics;

/** Rules out the parameters of one method that an argument cannot suit, and finds the conversion for the others. */
record ParameterFilter(MemberMethod method, Semantics semantics) {
    Optional<ArgumentFit> of(XExpression argument, TypeMirror target) {
        return ConversionFinder.leaves(argument, semantics).stream().map(leaf -> ofLeaf(leaf, target))
                .reduce((first, second) -> first.flatMap(one -> second.map(one::worst)))
                .orElseThrow(() -> new IllegalStateException("an argument has no branch"));
    }

    private Optional<ArgumentFit> ofLeaf(XExpression value, TypeMirror target) {
        if (value instanceof OutArgument out) {
            return ofOut(out, target);
        }
        if (ConversionFinder.isFunction(value)) {
            boolean mayFit = target.getKind() == TypeKind.TYPEVAR || semantics.members().function(target)
                    .filter(function -> !(value instanceof Lambda lambda)
                            || lambda.getParameters().size() == function.parameters().size()).isPresent();
            return Optional.of(ArgumentFit.byJava(Phase.STRICT, Closeness.JAVA, target, false)).filter(fit -> mayFit);
        }
        TypeMirror source = require(ArgumentTypes.of(value, semantics), "the type of an argument");
        Optional<ArgumentFit> java = byJava(value, source, target);
        return ConversionFinder.of(semantics).find(value, source, target, semantics)
                .map(choice -> byConversion(choice, value, source, java)).or(() -> java)
                .or(() -> bySides(value, target));
    }

    private ArgumentFit byConversion(ConversionFinder.Choice choice, XExpression value, TypeMirror source,
            Optional<ArgumentFit> java) {
        Phase late = java.filter(fit -> !InferredTypes.infersClass(value, semantics)).map(ArgumentFit::phase)
                .orElse(Phase.CONVERSION);
        ArgumentFit fit = switch (choice.rank()) {
            case ABOVE_EXACT -> ArgumentFit.settled(Phase.STRICT, Closeness.PREFERRED_CONVERSION);
            case ABOVE_SUPERTYPES -> ArgumentFit.settled(Phase.STRICT, Closeness.CLOSE_CONVERSION);
            case BELOW_JAVA -> ArgumentFit.settled(late, Closeness.CONVERSION);
            case SECOND_CHOICE -> ArgumentFit.settled(late, Closeness.SECOND_CHOICE);
            case LAST_RESORT -> ArgumentFit.settled(late, Closeness.LAST_RESORT);
        };
        return choice.conversion().sourceOf(choice.target(), semantics).map(required -> new ArgumentFit(fit.phase(),
                fit.closeness(), !needsInference(value, required) && semantics.types().converts(source, required),
                Optional.of(required))).orElse(fit);
    }

    private Optional<ArgumentFit> byJava(XExpression value, TypeMirror source, TypeMirror target) {
        JavaTypes types = semantics.types();
        Types mirrors = types.mirrors();
        boolean isCertain = !needsInference(value, target);
        TypeMirror wanted = isCertain ? target : mirrors.erasure(target);
        if (types.convertsStrictly(source, wanted)) {
            boolean exact = mirrors.isSameType(mirrors.erasure(source), mirrors.erasure(wanted));
            return Optional.of(ArgumentFit.byJava(Phase.STRICT, exact ? Closeness.EXACT : Closeness.JAVA, target,
                    isCertain));
        }
        boolean mayAdapt = InferredTypes.infersClass(value, semantics)
                && !ConversionFinder.of(semantics).isNeverInferred(target);
        Phase phase = mayAdapt && !wanted.getKind().isPrimitive() ? Phase.STRICT : Phase.BOXING;
        return Optional.of(ArgumentFit.byJava(phase, Closeness.JAVA, target, isCertain))
                .filter(fit -> mayAdapt || types.converts(source, wanted));
    }

    private boolean needsInference(XExpression value, TypeMirror target) {
        return InferredTypes.dependsOnTarget(value, semantics) || JavaTypes.mentions(target, method.inferred());
    }

    /** Each side of {@code ??} converts to a primitive on its own. */
    private Optional<ArgumentFit> bySides(XExpression value, TypeMirror target) {
        return value instanceof Coalescing choice && target.getKind().isPrimitive()
                && of(choice.getLeft(), target).isPresent() && of(choice.getRight(), target).isPresent()
                ? Optional.of(ArgumentFit.settled(Phase.CONVERSION, Closeness.CONVERSION)) : Optional.empty();
    }

    private Optional<ArgumentFit> ofOut(OutArgument argument, TypeMirror holder) {
        Optional<TypeMirror> variable = OutHolders.declaredType(argument, semantics);
        return OutHolders.valueType(holder, argument, semantics).flatMap(value -> {
            if (variable.isEmpty() || semantics.types().mirrors().isSameType(value, variable.get())) {
                return Optional.of(ArgumentFit.settled(Phase.STRICT, Closeness.EXACT));
            }
            if (JavaTypes.mentions(value, method.inferred()) || semantics.types().converts(value, variable.get())) {
                return Optional.of(ArgumentFit.settled(Phase.BOXING, Closeness.JAVA));
            }
            return ConversionFinder.of(semantics).ofValue(value, variable.get(), semantics)
                    .map(conversion -> ArgumentFit.settled(Phase.CONVERSION, Closeness.CONVERSION));
        });
    }
}
