package org.rangedsl.constructs.patterns.bind;

import java.util.Optional;
import java.util.function.BiFunction;
import javax.lang.model.element.Element;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.constructs.spans.ElementKind;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.matching.model.Domain;
import org.rangedsl.matching.model.Intervals;
import org.rangedsl.matching.model.Pattern;
import org.rangedsl.model.RelationalPattern;
import org.rangedsl.model.TypeRef;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/** Binds constant and relational patterns. */
final class ConstantBinder {
    private static final String CLASS = "java.lang.Class";

    private final Binding binding;
    private final Semantics semantics;
    private final JavaTypes types;
    private final ErasedTypes erased;

    ConstantBinder(Binding binding) {
        this.binding = binding;
        this.semantics = binding.semantics();
        this.types = semantics.types();
        this.erased = ErasedTypes.in(semantics);
    }

    Bound equalTo(XExpression expression, Input.Single input) {
        return Constant.of(expression, semantics).map(constant -> equalTo(constant, expression, input))
                .orElseGet(() -> notConstant(expression, semantics.typeOf(expression), input));
    }

    Bound equalTo(TypeRef name, Input.Single input) {
        return Constant.of(name, semantics).map(constant -> equalTo(constant, name, input))
                .orElseGet(() -> notConstant(name, semantics.typeAt(new Names.AsValue(name)), input));
    }

    /** The pattern for the bare name of a constant of the input's enum, if the name is one. */
    Optional<Bound> enumConstant(TypeRef name, Input.Single input) {
        int ordinal = name.getSegments().size() > 1 ? -1
                : binding.scalars().constantsOf(input.type()).indexOf(name.getSegments().get(0).getName());
        if (ordinal < 0) {
            return Optional.empty();
        }
        TypeMirror type = erased.of(input.type()).mirror();
        binding.enumConstants().put(name, type);
        return Optional.of(compare(type, binding.scalars().domainOfEnum(type), Intervals.of(ordinal), name, input));
    }

    Bound related(RelationalPattern pattern, Input.Single input) {
        Optional<Constant> constant = Constant.of(pattern.getValue(), semantics);
        if (constant.isEmpty()) {
            return notConstant(pattern.getValue(), semantics.typeOf(pattern.getValue()), input);
        }
        if (constant.get().kind().filter(kind -> kind != TypeKind.BOOLEAN).isEmpty()) {
            return failure(pattern, "'" + pattern.getOperator() + "' needs a number or a char", input);
        }
        return primitive(constant.get(), pattern, input,
                (ordinal, kind) -> binding.scalars().related(pattern.getOperator(), ordinal, kind));
    }

    private Bound notConstant(EObject node, Optional<TypeMirror> type, Input.Single input) {
        // A constant's operand may still lack its type; if it does in the end, another error says why.
        return new Bound(type.isEmpty() ? binding.unknown() : binding.error(node, DiagnosticCode.PATTERN_NOT_CONSTANT,
                "a pattern needs a constant here; compare with '" + semantics.tree().text(node).lines().findFirst()
                        .orElse("") + "' in a 'when' guard or after '&&'"), input);
    }

    private Bound equalTo(Constant constant, EObject node, Input.Single input) {
        Scalars scalars = binding.scalars();
        if (constant.equals(Constant.NULL)) {
            return input.isPrimitive() || SpanClass.isConfined(input.type())
                    ? failure(node, semantics.describe(input.type()) + " is never null", input)
                    : new Bound(new Pattern.Not(new Pattern.Instance(erased.object())), input);
        }
        if (constant.value() instanceof String text) {
            Intervals ordinal = Intervals.of(scalars.ordinalOfNamed(text));
            return SpanClass.of(input.type()).filter(span -> span.element() == ElementKind.CHAR).isPresent()
                    ? compare(input.type(), Scalars.OPAQUE, ordinal, node, input)
                    : compare(types.named(ErasedTypes.STRING), Scalars.STRINGS, ordinal, node, input);
        }
        if (constant.value() instanceof Element member) {
            TypeMirror type = member.asType();
            int ordinal = scalars.constantsOf(type).indexOf(member.getSimpleName().toString());
            return compare(type, scalars.domainOfEnum(type), Intervals.of(ordinal), node, input);
        }
        if (constant.value() instanceof TypeMirror literal) {
            boolean keyword = literal.getKind().isPrimitive() || literal.getKind() == TypeKind.VOID;
            long ordinal = scalars.ordinalOfNamed(keyword ? literal.getKind() : erased.of(literal));
            TypeMirror type = new Casts(semantics, node).narrow(erased.object().mirror(), erased.named(CLASS));
            return compare(type, Scalars.OPAQUE, Intervals.of(ordinal), node, input);
        }
        return primitive(constant, node, input, (ordinal, kind) -> Intervals.of(ordinal));
    }

    private Bound primitive(Constant constant, EObject node, Input.Single input,
            BiFunction<Long, TypeKind, Intervals> accepted) {
        PrimitiveType own = types.primitive(constant.kind().orElseThrow());
        PrimitiveType type = types.unboxed(input.type()).orElse(own);
        if (!constant.convertsTo(type, types)) {
            return failure(node, "this " + own + " constant does not fit " + semantics.describe(input.type()), input);
        }
        Intervals ordinals = accepted.apply(Scalars.ordinalOf(constant.value(), type.getKind()), type.getKind());
        if (input.isPrimitive()) {
            return new Bound(new Pattern.Within(ordinals), input);
        }
        return compare(type, Scalars.domainOf(type.getKind()), ordinals, node, input);
    }

    /** Tests a reference for the constant's type, and then for its value. */
    private Bound compare(TypeMirror type, Domain.Scalar domain, Intervals ordinals, EObject node, Input.Single input) {
        TypeMirror seen = Bound.seenAs(input, semantics);
        if (input.isPrimitive() || input.type().getKind() != TypeKind.TYPEVAR
                && !new Casts(semantics, node).isPossible(seen, types.boxed(type))) {
            return failure(node, semantics.describe(input.type()) + " can never be equal to a constant of type "
                    + semantics.describe(type), input);
        }
        return new Bound(Pattern.and(new Pattern.Instance(erased.of(type)),
                new Pattern.Part(binding.parts().scalar(type, domain), new Pattern.Within(ordinals))),
                types.mirrors().isSubtype(seen, types.boxed(type)) ? input : input.narrowedTo(type));
    }

    private Bound failure(EObject node, String message, Input.Single input) {
        return new Bound(binding.error(node, DiagnosticCode.PATTERN_INCOMPATIBLE, message), input);
    }
}
