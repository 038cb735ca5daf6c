package org.rangedsl.constructs.patterns.bind;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.javac.ConstantEvaluator;
import org.rangedsl.matching.model.FloatOrder;
import org.rangedsl.matching.model.Intervals;
import org.rangedsl.matching.model.ValueDomain;
import org.rangedsl.matching.plan.PlanCondition;
import org.rangedsl.typing.Semantics;

/** Numbers the constants of one match, and spells the numbers as literals again. */
public final class ScalarNumbering {
    static final ValueDomain.Scalar STRINGS = new ValueDomain.Scalar(ValueDomain.Kind.STRING,
            Intervals.of(0, ValueDomain.UNNAMED));
    static final ValueDomain.Scalar OPAQUE = new ValueDomain.Scalar(ValueDomain.Kind.OPAQUE,
            Intervals.of(0, ValueDomain.UNNAMED));

    private final Semantics semantics;
    /** Strings, and for class literals an {@link ErasedType} or a primitive type's kind. */
    private final List<Object> named = new ArrayList<>();
    private final Map<Object, Integer> ordinals = new HashMap<>();
    private final Set<Long> writtenBounds = new HashSet<>();
    private final Map<ErasedType, List<String>> enumConstants = new HashMap<>();

    ScalarNumbering(Semantics semantics) {
        this.semantics = semantics;
    }

    public static ValueDomain.Scalar domainOf(TypeKind primitive) {
        return switch (primitive) {
            case BOOLEAN -> ValueDomain.Scalar.BOOLEAN;
            case BYTE -> integers(Byte.MIN_VALUE, Byte.MAX_VALUE);
            case SHORT -> integers(Short.MIN_VALUE, Short.MAX_VALUE);
            case CHAR -> integers(Character.MIN_VALUE, Character.MAX_VALUE);
            case INT -> integers(Integer.MIN_VALUE, Integer.MAX_VALUE);
            case LONG -> new ValueDomain.Scalar(ValueDomain.Kind.LONG, Intervals.ALL);
            default -> orderOf(primitive).domain();
        };
    }

    private static ValueDomain.Scalar integers(long low, long high) {
        return new ValueDomain.Scalar(ValueDomain.Kind.INTEGER, Intervals.of(low, high));
    }

    private static FloatOrder orderOf(TypeKind kind) {
        return kind == TypeKind.FLOAT ? FloatOrder.FLOAT : FloatOrder.DOUBLE;
    }

    /** The ordinal of a boxed constant that has been converted to a primitive type. */
    static long ordinalOf(Object constant, TypeKind kind) {
        Object value = ConstantEvaluator.cast(constant, kind);
        return switch (kind) {
            case BOOLEAN -> (Boolean) value ? 1 : 0;
            case CHAR -> (Character) value;
            case FLOAT, DOUBLE -> orderOf(kind).ordinalOf(((Number) value).doubleValue());
            default -> ((Number) value).longValue();
        };
    }

    /** The ordinals of a primitive type that are so related to one. */
    Intervals related(String operator, long ordinal, TypeKind kind) {
        writtenBounds.add(ordinal);
        boolean floating = kind == TypeKind.FLOAT || kind == TypeKind.DOUBLE;
        if (floating && ordinal == FloatOrder.NAN) {
            return Intervals.NONE;
        }
        Intervals side = operator.startsWith("<") ? Intervals.of(Long.MIN_VALUE, ordinal)
                : Intervals.of(ordinal, Long.MAX_VALUE);
        Intervals wanted = operator.endsWith("=") ? side : side.minus(Intervals.of(ordinal));
        return floating ? wanted.intersect(orderOf(kind).numbers()) : wanted;
    }

    long ordinalOfNamed(Object constant) {
        return ordinals.computeIfAbsent(constant, key -> {
            named.add(key);
            return named.size() - 1;
        });
    }

    /** The names of an enum's constants, in order; none for any other type. */
    public List<String> constantsOf(TypeMirror type) {
        return enumConstants.computeIfAbsent(ErasedTypeTable.in(semantics).of(type), key -> key.element().stream()
                .flatMap(element -> element.getEnclosedElements().stream())
                .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                .map(member -> member.getSimpleName().toString()).toList());
    }

    ValueDomain.Scalar domainOfEnum(TypeMirror type) {
        return new ValueDomain.Scalar(ValueDomain.Kind.ENUM, Intervals.of(0, constantsOf(type).size() - 1));
    }

    /** The constant of a type with an ordinal; for an enum, its bare name. */
    public String literal(long ordinal, TypeMirror type, Function<TypeMirror, String> typeNames) {
        TypeKind kind = semantics.types().unboxed(type).map(TypeMirror::getKind).orElse(TypeKind.DECLARED);
        return switch (kind) {
            case BOOLEAN -> Boolean.toString(ordinal == 1);
            case CHAR -> semantics.symbols().elements().getConstantExpression((char) ordinal);
            case BYTE, SHORT, INT -> Long.toString(ordinal);
            case LONG -> ordinal + "L";
            case FLOAT, DOUBLE -> floating(orderOf(kind).valueAt(ordinal), kind, typeNames);
            default -> constantsOf(type).isEmpty() ? namedLiteral(named.get((int) ordinal), typeNames)
                    : constantsOf(type).get((int) ordinal);
        };
    }

    /** A comparison's operator and the literal after it. */
    public record Bound(String operator, String literal) {

        public String text() {
            return operator + " " + literal;
        }
    }

    /** A bound as the source has it or else short: {@code > 0.0}, not 4.9E-324. */
    public Bound bound(PlanCondition.Relation relation, long ordinal, TypeMirror type,
            Function<TypeMirror, String> typeNames) {
        String operator = relation == PlanCondition.Relation.AT_LEAST ? ">" : "<";
        String inclusive = literal(ordinal, type, typeNames);
        long beyond = relation == PlanCondition.Relation.AT_LEAST ? ordinal - 1 : ordinal + 1;
        ValueDomain.Scalar domain = domainOf(require(semantics.types().unboxed(type), "the primitive of a scalar")
                .getKind());
        boolean wraps = beyond < ordinal != (relation == PlanCondition.Relation.AT_LEAST);
        String strict = !wraps && domain.values().contains(beyond) ? literal(beyond, type, typeNames) : inclusive;
        boolean better = writtenBounds.contains(beyond) || strict.length() < inclusive.length();
        return better && !strict.equals(inclusive) && !writtenBounds.contains(ordinal) ? new Bound(operator, strict)
                : new Bound(operator + "=", inclusive);
    }

    private String floating(double value, TypeKind kind, Function<TypeMirror, String> typeNames) {
        if (Double.isFinite(value)) {
            return kind == TypeKind.FLOAT ? (float) value + "f" : Double.toString(value);
        }
        return typeNames.apply(semantics.types().boxed(semantics.types().primitive(kind)))
                + (Double.isNaN(value) ? ".NaN" : value > 0 ? ".POSITIVE_INFINITY" : ".NEGATIVE_INFINITY");
    }

    private String namedLiteral(Object constant, Function<TypeMirror, String> typeNames) {
        if (constant instanceof String text) {
            return semantics.symbols().elements().getConstantExpression(text);
        }
        return (constant instanceof ErasedType type ? typeNames.apply(type.mirror())
                : constant.toString().toLowerCase(Locale.ROOT)) + ".class";
    }
}
