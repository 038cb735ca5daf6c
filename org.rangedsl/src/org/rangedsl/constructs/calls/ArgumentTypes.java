package org.rangedsl.constructs.calls;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.spans.OutHolders;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.Coalescing;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.OutArgument;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.InferredTypes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;
import org.rangedsl.typing.WritableType;

/** What is known of an argument before its parameter is. */
public final class ArgumentTypes {
    private ArgumentTypes() {
    }

    /** The type of a value; only the raw one if its type arguments depend on the parameter. */
    static Optional<TypeMirror> of(XExpression value, Semantics semantics) {
        return InferredTypes.rawType(value, semantics).or(() -> semantics.typeOf(value));
    }

    /** Whether all the types that choosing an overload needs are known. */
    public static boolean areKnown(List<XExpression> arguments, Semantics semantics) {
        return arguments.stream().allMatch(argument -> isKnown(argument, semantics));
    }

    static boolean isKnown(XExpression argument, Semantics semantics) {
        return ConversionFinder.leaves(argument, semantics).stream().allMatch(leaf -> leaf instanceof OutArgument out
                ? out.getTarget() == null || semantics.typeOf(out.getTarget()).isPresent()
                : ConversionFinder.isFunction(leaf)
                        || of(leaf, semantics).isPresent() && areSidesKnown(leaf, semantics));
    }

    /** The sides of {@code ??} may each be matched with a primitive parameter. */
    private static boolean areSidesKnown(XExpression value, Semantics semantics) {
        return !(value instanceof Coalescing choice) || isKnown(choice.getLeft(), semantics)
                && isKnown(choice.getRight(), semantics);
    }

    static boolean infersClass(XExpression argument, Semantics semantics) {
        return ConversionFinder.leaves(argument, semantics).stream()
                .anyMatch(leaf -> InferredTypes.infersClass(leaf, semantics));
    }

    /** Whether an argument has one type wherever it stands. */
    static boolean standsAlone(XExpression argument, Semantics semantics) {
        List<XExpression> leaves = ConversionFinder.leaves(argument, semantics);
        return leaves.size() == 1 && !ConversionFinder.isFunction(leaves.get(0))
                && !InferredTypes.dependsOnTarget(leaves.get(0), semantics);
    }

    /** Whether a lambda's body has a say in which overload applies. */
    static boolean isExplicit(Lambda lambda) {
        return lambda.getParameters().stream()
                .allMatch(parameter -> parameter.getType() != null && !TargetTypes.isVar(parameter.getType()));
    }

    /** A text that changes with an argument's types, but not with the parameter that it is passed to. */
    static String describe(XExpression argument, Semantics semantics) {
        return ConversionFinder.leaves(argument, semantics).stream().map(leaf -> describeLeaf(leaf, semantics))
                .collect(Collectors.joining("|"));
    }

    private static String describeLeaf(XExpression value, Semantics semantics) {
        if (value instanceof OutArgument out) {
            return "out " + describe(OutHolders.declaredType(out, semantics));
        }
        if (ConversionFinder.isFunction(value)) {
            return "->";
        }
        if (!InferredTypes.dependsOnTarget(value, semantics)) {
            return describe(semantics.typeOf(value));
        }
        return Nodes.children(value).stream()
                .flatMap(part -> part instanceof ArgumentList list ? list.getValues().stream() : Stream.of(part))
                .filter(XExpression.class::isInstance).map(part -> describe((XExpression) part, semantics))
                .collect(Collectors.joining(",", "(", ")"));
    }

    /** javac numbers its captures anew in each round, and does not make them in every context. */
    static String describe(Optional<? extends TypeMirror> type) {
        return type.map(known -> WritableType.isCaptured(known) ? JavaTypes.upperBound(known) : known)
                .map(known -> JavaTypes.withoutCaptures(known.toString())).orElse("?");
    }
}
