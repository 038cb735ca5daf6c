package org.rangedsl.constructs.patterns.bind;

import static org.rangedsl.code.Invariant.require;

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
import org.rangedsl.constructs.spans.ToBytes;
import org.rangedsl.matching.model.Intervals;
import org.rangedsl.matching.model.ResolvedPattern;
import org.rangedsl.matching.model.ValueDomain;
import org.rangedsl.model.RelationalPattern;
import org.rangedsl.model.TypeRef;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/** Binds constant and relational patterns. */
final class ConstantBinder {
    private static final String CLASS = "java.lang.Class";

    private final MatchBinding binding;
    private final Semantics semantics;
    private final JavaTypes types;
    private final ErasedTypeTable erased;

    ConstantBinder(MatchBinding binding) {
        this.binding = binding;
        this.semantics = binding.semantics();
        this.types = semantics.types();
        this.erased = ErasedTypeTable.in(semantics);
    }

    BoundPattern equalTo(XExpression expression, PatternInput.Single input) {
        return PatternConstant.of(expression, semantics).map(constant -> equalTo(constant, expression, input))
                .orElseGet(() -> notConstant(expression, semantics.typeOf(expression), input));
    }

    BoundPattern equalTo(TypeRef name, PatternInput.Single input) {
        return PatternConstant.of(name, semantics).map(constant -> equalTo(constant, name, input))
                .orElseGet(() -> notConstant(name, semantics.typeAt(new PatternNames.AsValue(name)), input));
    }

    /** The pattern for the bare name of a constant of the input's enum, if the name is one. */
    Optional<BoundPattern> enumConstant(TypeRef name, PatternInput.Single input) {
        int ordinal = name.getSegments().size() > 1 ? -1
                : binding.scalars().constantsOf(input.type()).indexOf(name.getSegments().get(0).getName());
        if (ordinal < 0) {
            return Optional.empty();
        }
        TypeMirror type = erased.of(input.type()).mirror();
        binding.enumConstants().put(name, type);
        return Optional.of(compare(type, binding.scalars().domainOfEnum(type), Intervals.of(ordinal), name, input));
    }

    BoundPattern related(RelationalPattern pattern, PatternInput.Single input) {
        Optional<PatternConstant> constant = PatternConstant.of(pattern.getValue(), semantics);
        if (constant.isEmpty()) {
            return notConstant(pattern.getValue(), semantics.typeOf(pattern.getValue()), input);
        }
        if (constant.get().kind().filter(kind -> kind != TypeKind.BOOLEAN).isEmpty()) {
            return failure(pattern, "'" + pattern.getOperator() + "' needs a number or a char", input);
        }
        return primitive(constant.get(), pattern, input,
                (ordinal, kind) -> binding.scalars().related(pattern.getOperator(), ordinal, kind));
    }

    private BoundPattern notConstant(EObject node, Optional<TypeMirror> type, PatternInput.Single input) {
        // A constant's operand may still lack its type; if it does in the end, another error says why.
        return new BoundPattern(type.isEmpty() ? binding.unknown()
                : binding.error(node, DiagnosticCode.PATTERN_NOT_CONSTANT,
                "a pattern needs a constant here; compare with '" + semantics.tree().text(node).lines().findFirst()
                        .orElse("") + "' in a 'when' guard or after '&&'"), input);
    }

    private BoundPattern equalTo(PatternConstant constant, EObject node, PatternInput.Single input) {
        ScalarNumbering scalars = binding.scalars();
        if (constant.equals(PatternConstant.NULL)) {
            return input.isPrimitive() || SpanClass.isConfined(input.type())
                    ? failure(node, semantics.describe(input.type()) + " is never null", input)
                    : new BoundPattern(new ResolvedPattern.Not(new ResolvedPattern.Instance(erased.object())), input);
        }
        if (constant.value() instanceof String text) {
            Intervals ordinal = Intervals.of(scalars.ordinalOfNamed(text));
            return SpanClass.of(input.type()).filter(span -> span.element() == ElementKind.CHAR
                            || span.isBytes() && ToBytes.isEncodable(text)).isPresent()
                    ? compare(input.type(), ScalarNumbering.OPAQUE, ordinal, node, input)
                    : compare(types.named(ErasedTypeTable.STRING), ScalarNumbering.STRINGS, ordinal, node, input);
        }
        if (constant.value() instanceof Element member) {
            TypeMirror type = member.asType();
            int ordinal = scalars.constantsOf(type).indexOf(member.getSimpleName().toString());
            return compare(type, scalars.domainOfEnum(type), Intervals.of(ordinal), node, input);
        }
        if (constant.value() instanceof TypeMirror literal) {
            boolean keyword = literal.getKind().isPrimitive() || literal.getKind() == TypeKind.VOID;
            long ordinal = scalars.ordinalOfNamed(keyword ? literal.getKind() : erased.of(literal));
            TypeMirror type = new NarrowingRules(semantics, node).narrow(erased.object().mirror(), erased.named(CLASS));
            return compare(type, ScalarNumbering.OPAQUE, Intervals.of(ordinal), node, input);
        }
        boolean givesBits = constant.value() instanceof Integer bits && bits == (bits & 0xFF)
                && PatternSyntax.isHexadecimal(node)
                && types.unboxed(input.type()).filter(type -> type.getKind() == TypeKind.BYTE).isPresent();
        return primitive(givesBits ? new PatternConstant(((Integer) constant.value()).byteValue()) : constant, node,
                input, (ordinal, kind) -> Intervals.of(ordinal));
    }

    private BoundPattern primitive(PatternConstant constant, EObject node, PatternInput.Single input,
            BiFunction<Long, TypeKind, Intervals> accepted) {
        PrimitiveType own = types.primitive(require(constant.kind(), "the type of a number"));
        PrimitiveType type = types.unboxed(input.type()).orElse(own);
        if (!constant.convertsTo(type, types)) {
            return failure(node, "this " + own + " constant does not fit " + semantics.describe(input.type()), input);
        }
        Intervals ordinals = accepted.apply(ScalarNumbering.ordinalOf(constant.value(), type.getKind()),
                type.getKind());
        if (input.isPrimitive()) {
            return new BoundPattern(new ResolvedPattern.Within(ordinals), input);
        }
        return compare(type, ScalarNumbering.domainOf(type.getKind()), ordinals, node, input);
    }

    /** Tests a reference for the constant's type, and then for its value. */
    private BoundPattern compare(TypeMirror type, ValueDomain.Scalar domain, Intervals ordinals, EObject node,
            PatternInput.Single input) {
        TypeMirror seen = BoundPattern.seenAs(input, semantics);
        if (input.isPrimitive() || input.type().getKind() != TypeKind.TYPEVAR
                && !new NarrowingRules(semantics, node).isPossible(seen, types.boxed(type))) {
            return failure(node, semantics.describe(input.type()) + " can never be equal to a constant of type "
                    + semantics.describe(type), input);
        }
        return new BoundPattern(ResolvedPattern.and(new ResolvedPattern.Instance(erased.of(type)),
                new ResolvedPattern.Part(binding.parts().scalar(type, domain), new ResolvedPattern.Within(ordinals))),
                types.mirrors().isSubtype(seen, types.boxed(type)) ? input : input.narrowedTo(type));
    }

    private BoundPattern failure(EObject node, String message, PatternInput.Single input) {
        return new BoundPattern(binding.error(node, DiagnosticCode.PATTERN_INCOMPATIBLE, message), input);
    }
}
