package org.rangedsl.constructs.patterns.emit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.patterns.bind.ErasedType;
import org.rangedsl.constructs.patterns.bind.ErasedTypeTable;
import org.rangedsl.constructs.patterns.bind.MatchBinding;
import org.rangedsl.constructs.patterns.bind.NarrowingRules;
import org.rangedsl.constructs.patterns.bind.ValuePart;
import org.rangedsl.constructs.spans.NullVariants;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.FloatOrder;
import org.rangedsl.matching.model.MatchedValue;
import org.rangedsl.matching.model.ValueDomain;
import org.rangedsl.matching.plan.PlanCondition;
import org.rangedsl.matching.plan.PlanStep;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/**
 * Writes the conditions of a plan. Whether an {@code instanceof} needs a variable depends on the code after it, so
 * that code is written first.
 */
public final class ConditionWriter {
    /** Java's levels of precedence, the loosest first. */
    public enum Level {
        CONDITIONAL, OR, AND, EQUALITY, RELATIONAL, PRIMARY
    }

    /** An expression and how tightly it binds. */
    public record Expression(Code code, Level level) {
        public Code at(Level needed) {
            return level.compareTo(needed) < 0 ? code.parenthesized() : code;
        }
    }

    /** What only the user of a plan can write. */
    public interface Context {
        /** The conditions that assign the variables. */
        List<Code> assignments(List<PlanStep.Binding> bindings, PassedTypeTests views);

        Code mark();
    }

    private static final Expression TRUE = new Expression(Code.text("true"), Level.PRIMARY);
    private static final Expression FALSE = new Expression(Code.text("false"), Level.PRIMARY);

    private final MatchBinding binding;
    private final AccessPathWriter places;
    private final Context context;
    private final JavaWriter out;
    private final Semantics semantics;
    private final ErasedTypeTable erased;
    private final Map<PlanCondition, PassedTypeTests.View> views = new IdentityHashMap<>();

    public ConditionWriter(MatchBinding binding, AccessPathWriter places, Context context, JavaWriter out) {
        this.binding = binding;
        this.places = places;
        this.context = context;
        this.out = out;
        this.semantics = out.semantics();
        this.erased = ErasedTypeTable.in(semantics);
    }

    /** The views where a check has succeeded. */
    PassedTypeTests after(PlanCondition check, PassedTypeTests before) {
        if (check instanceof PlanCondition.Instance instance) {
            return isInstanceOf(instance)
                    ? before.with(views.computeIfAbsent(check, key -> new PassedTypeTests.View(instance)))
                    : before;
        }
        PassedTypeTests scope = before;
        if (check instanceof PlanCondition.All || check instanceof PlanCondition.After) {
            for (PlanCondition operand : check.operands()) {
                scope = after(operand, scope);
            }
        }
        return scope;
    }

    public Expression write(PlanCondition check, PassedTypeTests scope) {
        return write(check, scope, null);
    }

    /** {@code unread} is a place that the first test in the check is to read, or null. */
    private Expression write(PlanCondition check, PassedTypeTests scope, AccessPath unread) {
        if (check instanceof PlanCondition.Instance instance) {
            return instance(instance, scope, unread, Polarity.POSITIVE);
        } else if (check instanceof PlanCondition.Compare compare) {
            return compare(compare, scope, unread, Polarity.POSITIVE);
        } else if (check instanceof PlanCondition.Not not) {
            return negation(not.operand(), scope, unread);
        } else if (check instanceof PlanCondition.Marked marked) {
            return new Expression(Code.format("%s == %s", context.mark(), marked.mark()), Level.EQUALITY);
        } else if (check instanceof PlanCondition.After after) {
            return afterRead(after, scope);
        } else if (check instanceof PlanCondition.Assign assign) {
            return join(context.assignments(assign.bindings(), scope).stream()
                    .map(code -> new Expression(code, Level.PRIMARY)).toList(), Level.AND);
        } else if (check instanceof PlanCondition.Choice choice) {
            Code then = write(choice.then(), after(choice.condition(), scope)).at(Level.OR);
            Code otherwise = write(choice.otherwise(), scope).code();
            return new Expression(Code.format("%s ? %s : %s", write(choice.condition(), scope, unread).at(Level.OR),
                    then, otherwise), Level.CONDITIONAL);
        }
        return operands(check, scope, unread);
    }

    private Expression operands(PlanCondition check, PassedTypeTests scope, AccessPath unread) {
        List<PlanCondition> operands = check.operands();
        List<PassedTypeTests> scopes = new ArrayList<>(List.of(scope));
        for (PlanCondition operand : operands) {
            scopes.add(check instanceof PlanCondition.All ? after(operand, scopes.get(scopes.size() - 1)) : scope);
        }
        Deque<Expression> written = new ArrayDeque<>();
        for (int at = operands.size() - 1; at >= 0; at--) {
            Expression operand = write(operands.get(at), scopes.get(at), at == 0 ? unread : null);
            if (check instanceof PlanCondition.Any || operand != TRUE) {
                written.push(operand);
            }
        }
        return join(List.copyOf(written), check instanceof PlanCondition.All ? Level.AND : Level.OR);
    }

    private static Expression join(List<Expression> operands, Level level) {
        if (operands.size() < 2) {
            return operands.isEmpty() ? level == Level.AND ? TRUE : FALSE : operands.get(0);
        }
        return new Expression(Code.join(level == Level.AND ? " && " : " || ",
                operands.stream().map(operand ->
                        operand.at(operand.level == level ? level : Level.EQUALITY)).toList()), level);
    }

    private Expression afterRead(PlanCondition.After after, PassedTypeTests scope) {
        PlanCondition first = after.check();
        while (!first.operands().isEmpty() && !(first instanceof PlanCondition.After)) {
            first = first.operands().get(0);
        }
        if (first.operands().isEmpty() && first.uses().equals(List.of(after.read()))) {
            return write(after.check(), scope, after.read());
        }
        Expression rest = write(after.check(), scope);
        Code call = places.call(after.read(), scope);
        MatchedValue value = after.read().value();
        Expression read = new Expression(
                RuntimeHelpers.bind(places.name(value), call, places.typeOf(after.read()), binding.node(), out),
                Level.PRIMARY);
        return rest == TRUE ? read : join(List.of(read, rest), Level.AND);
    }

    private Expression negation(PlanCondition check, PassedTypeTests scope, AccessPath unread) {
        if (check instanceof PlanCondition.Instance instance) {
            return instance(instance, scope, unread, Polarity.NEGATIVE);
        }
        return check instanceof PlanCondition.Compare compare ? compare(compare, scope, unread, Polarity.NEGATIVE)
                : Polarity.NEGATIVE.apply(write(check, scope, unread));
    }

    /** The operand of a test, which stores what it reads only if later code needs that. */
    private Code operand(AccessPath place, PassedTypeTests scope, AccessPath unread) {
        if (unread == null) {
            return places.plain(place, scope);
        }
        if (places.isNamed(place.value())) {
            return Code.format("(%s = %s)", places.name(place.value()), places.call(place, scope));
        }
        return ValuePart.of(place).role() == ValuePart.Role.SUBJECT ? places.subject(ValuePart.of(place))
                : places.call(place, scope);
    }

    private boolean isInstanceOf(PlanCondition.Instance instance) {
        boolean unboxes = SpanClass.isVariant(places.typeOf(instance.place()))
                && semantics.types().unboxed(((ErasedType) instance.type()).mirror()).isPresent();
        return !unboxes && !erased.implies(places.objectType(instance.place()), instance.type());
    }

    private Expression instance(PlanCondition.Instance instance, PassedTypeTests scope, AccessPath unread,
            Polarity polarity) {
        AccessPath place = instance.place();
        TypeMirror tested = ((ErasedType) instance.type()).mirror();
        Code operand = operand(place, scope, unread);
        if (isInstanceOf(instance)) {
            Code type = Optional.ofNullable(views.get(instance)).flatMap(PassedTypeTests.View::declaration)
                    .orElseGet(() ->
                    out.type(new NarrowingRules(semantics, binding.node()).narrow(erased.object().mirror(),
                            (ErasedType) instance.type()), binding.node()));
            return polarity.apply(new Expression(
                    Code.format("%s instanceof %s", places.object(place, tested, operand), type), Level.RELATIONAL));
        }
        if (!SpanClass.isVariant(places.typeOf(place))) {
            return new Expression(Code.format(polarity.choose("%s != null", "%s == null"), operand), Level.EQUALITY);
        }
        Code variant = NullVariants.nonNull(operand, binding.node(), out);
        return VariantInspection.test(tested, variant, semantics)
                .map(test -> polarity.apply(new Expression(test, Level.PRIMARY)))
                .orElse(new Expression(Code.format(polarity.choose("!%s.isNull()", "%s.isNull()"), variant),
                        Level.PRIMARY));
    }

    private Expression compare(PlanCondition.Compare compare, PassedTypeTests scope, AccessPath unread,
            Polarity polarity) {
        TypeMirror type = ValuePart.of(compare.place()).type();
        Code operand = operand(compare.place(), scope, unread);
        ValueDomain.Kind kind = ((ValueDomain.Scalar) compare.place().value().domain()).kind();
        long ordinal = compare.ordinal();
        if (kind == ValueDomain.Kind.BOOLEAN) {
            return new Expression(polarity.choose(1L, 0L) == ordinal ? operand : Code.format("!%s", operand),
                    Level.PRIMARY);
        }
        if (compare.relation() != PlanCondition.Relation.EQUAL) {
            // The opposite comparison would let NaN through.
            boolean flip = polarity == Polarity.NEGATIVE && kind != ValueDomain.Kind.FLOATING;
            boolean lower = compare.relation() == PlanCondition.Relation.AT_LEAST;
            String bound = !flip ? binding.scalars().bound(compare.relation(), ordinal, type, this::qualifier)
                    : (lower ? "< " : "> ") + literal(ordinal, type);
            Expression comparison = new Expression(Code.format("%s %s", operand, bound), Level.RELATIONAL);
            return flip ? comparison : polarity.apply(comparison);
        }
        if (kind == ValueDomain.Kind.FLOATING && ordinal == FloatOrder.NAN) {
            return polarity.apply(new Expression(
                    Code.format("%s.isNaN(%s)", qualifier(semantics.types().boxed(type)), operand), Level.PRIMARY));
        }
        if (kind == ValueDomain.Kind.STRING || SpanClass.of(type).isPresent()) {
            return polarity.apply(new Expression(Code.format("%s.%s(%s)", operand,
                    kind == ValueDomain.Kind.STRING ? "equals" : "contentEquals", literal(ordinal, type)),
                            Level.PRIMARY));
        }
        String qualifier = kind == ValueDomain.Kind.ENUM ? qualifier(type) + "." : "";
        return new Expression(Code.format("%s %s %s", operand, polarity.choose("==", "!="),
                qualifier + literal(ordinal, type)), Level.EQUALITY);
    }

    String literal(long ordinal, TypeMirror type) {
        boolean isClass = JavaTypes.is(type, "java.lang.Class");
        return binding.scalars().literal(ordinal, type, isClass ? this::typeName : this::qualifier);
    }

    private String qualifier(TypeMirror type) {
        return ((Code.Text) out.qualifier((TypeElement) ((DeclaredType) type).asElement(), binding.node())).text();
    }

    private String typeName(TypeMirror type) {
        return ((Code.Text) out.type(type, binding.node())).text();
    }

    private enum Polarity {
        POSITIVE, NEGATIVE;

        <T> T choose(T positive, T negative) {
            return this == POSITIVE ? positive : negative;
        }

        Expression apply(Expression test) {
            return choose(test, new Expression(Code.format("!%s", test.at(Level.PRIMARY)), Level.PRIMARY));
        }
    }
}
