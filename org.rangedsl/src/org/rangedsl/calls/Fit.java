package org.rangedsl.calls;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.lowering.Conversion;
import org.rangedsl.lowering.Conversions;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.outs.Holders;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Method;
import org.rangedsl.typing.Semantics;

/**
 * How well an argument suits a parameter. This only chooses among overloads: javac checks the chosen call in full, so
 * inference is approximated by erasure.
 */
record Fit(Phase phase, Closeness closeness) {
    /** An overload that needs no more than one phase hides those that need a later one. */
    enum Phase {
        STRICT, BOXING, CONVERSION
    }

    /** Within a phase, the closest comes first. */
    enum Closeness {
        PREFERRED_CONVERSION, EXACT, CLOSE_CONVERSION, JAVA, CONVERSION, SECOND_CHOICE, LAST_RESORT
    }

    boolean isConversion() {
        return closeness != Closeness.EXACT && closeness != Closeness.JAVA;
    }

    /** Whether the types that {@link #of} looks at are all known. */
    static boolean isTyped(XExpression argument, Semantics semantics) {
        if (argument instanceof OutArgument out) {
            return out.getTarget() == null || semantics.typeOf(out.getTarget()).isPresent();
        }
        List<XExpression> parts = Conversions.parts(argument, semantics);
        return parts.isEmpty() ? Conversions.isFunction(argument) || semantics.typeOf(argument).isPresent()
                : parts.stream().allMatch(part -> isTyped(part, semantics));
    }

    static Optional<Fit> of(XExpression argument, TypeMirror target, Method method, Semantics semantics) {
        List<XExpression> parts = Conversions.parts(argument, semantics);
        if (!parts.isEmpty()) {
            return parts.stream().map(part -> of(part, target, method, semantics))
                    .reduce((first, second) -> first.flatMap(one -> second.map(one::worst))).orElseThrow();
        }
        if (argument instanceof OutArgument out) {
            return ofOut(out, target, method, semantics);
        }
        if (Conversions.isFunction(argument)) {
            boolean fits = target.getKind() == TypeKind.TYPEVAR || semantics.members().function(target)
                    .filter(function -> !(argument instanceof Lambda lambda)
                            || lambda.getParameters().size() == function.parameters().size()).isPresent();
            return fits ? Optional.of(new Fit(Phase.STRICT, Closeness.JAVA)) : Optional.empty();
        }
        TypeMirror source = semantics.typeOf(argument).orElseThrow();
        Optional<Fit> java = byJava(argument, source, target, method, semantics);
        return Conversions.of(semantics).find(argument, source, target, semantics)
                .map(choice -> byConversion(choice.rank(), java)).or(() -> java);
    }

    private Fit worst(Fit other) {
        boolean mine = isConversion() == other.isConversion() ? closeness.compareTo(other.closeness) >= 0
                : isConversion();
        return new Fit(phase.compareTo(other.phase) >= 0 ? phase : other.phase, mine ? closeness : other.closeness);
    }

    private static Fit byConversion(Conversion.Rank rank, Optional<Fit> java) {
        Phase late = java.map(Fit::phase).orElse(Phase.CONVERSION);
        return switch (rank) {
            case ABOVE_EXACT -> new Fit(Phase.STRICT, Closeness.PREFERRED_CONVERSION);
            case ABOVE_SUPERTYPES -> new Fit(Phase.STRICT, Closeness.CLOSE_CONVERSION);
            case BELOW_JAVA -> new Fit(late, Closeness.CONVERSION);
            case SECOND_CHOICE -> new Fit(late, Closeness.SECOND_CHOICE);
            case LAST_RESORT -> new Fit(late, Closeness.LAST_RESORT);
        };
    }

    private static Optional<Fit> byJava(XExpression argument, TypeMirror source, TypeMirror declared, Method method,
            Semantics semantics) {
        JavaTypes types = semantics.types();
        Types mirrors = types.mirrors();
        TypeMirror target = JavaTypes.mentions(declared, method.inferred()) ? mirrors.erasure(declared) : declared;
        if (types.convertsStrictly(source, target) || adapts(argument, source, target, semantics)) {
            boolean exact = mirrors.isSameType(mirrors.erasure(source), mirrors.erasure(target));
            return Optional.of(new Fit(Phase.STRICT, exact ? Closeness.EXACT : Closeness.JAVA));
        }
        return types.converts(source, target) ? Optional.of(new Fit(Phase.BOXING, Closeness.JAVA)) : Optional.empty();
    }

    /** Whether a generic call or a diamond, which was typed without its target, would infer a fitting type with it. */
    private static boolean adapts(XExpression argument, TypeMirror source, TypeMirror target, Semantics semantics) {
        Types mirrors = semantics.types().mirrors();
        if (target.getKind() != TypeKind.DECLARED || !isInferred(argument, semantics)) {
            return false;
        }
        List<? extends TypeMirror> wanted = ((DeclaredType) target).getTypeArguments();
        return semantics.types().asSuper(source, JavaTypes.nameOf(target)).map(DeclaredType::getTypeArguments)
                .filter(found -> found.size() == wanted.size() && IntStream.range(0, found.size()).allMatch(i ->
                        JavaTypes.is(found.get(i), "java.lang.Object") || mirrors.contains(wanted.get(i), found.get(i))
                        || mirrors.isSubtype(mirrors.erasure(found.get(i)), mirrors.erasure(wanted.get(i)))))
                .isPresent();
    }

    private static boolean isInferred(XExpression argument, Semantics semantics) {
        if (argument instanceof ObjectCreation creation) {
            return creation.getType().getSegments().stream().anyMatch(TypeSegment::isDiamond);
        }
        return argument instanceof MethodCall call && call.getTypeArguments().isEmpty()
                && semantics.elementOf(call).orElse(null) instanceof ExecutableElement method
                && JavaTypes.mentions(method.getReturnType(), method.getTypeParameters());
    }

    private static Optional<Fit> ofOut(OutArgument argument, TypeMirror holder, Method method, Semantics semantics) {
        Optional<TypeMirror> variable = Holders.declaredType(argument, semantics);
        return Holders.valueType(holder, argument, semantics).flatMap(value -> {
            if (variable.isEmpty() || semantics.types().mirrors().isSameType(value, variable.get())) {
                return Optional.of(new Fit(Phase.STRICT, Closeness.EXACT));
            }
            boolean fits = JavaTypes.mentions(value, method.inferred())
                    || semantics.types().converts(value, variable.get());
            return fits ? Optional.of(new Fit(Phase.BOXING, Closeness.JAVA)) : Optional.empty();
        });
    }
}
