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
import org.rangedsl.constructs.patterns.bind.Binding;
import org.rangedsl.constructs.patterns.bind.Casts;
import org.rangedsl.constructs.patterns.bind.ErasedType;
import org.rangedsl.constructs.patterns.bind.ErasedTypes;
import org.rangedsl.constructs.patterns.bind.Part;
import org.rangedsl.constructs.spans.NullVariants;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.matching.model.Domain;
import org.rangedsl.matching.model.FloatOrder;
import org.rangedsl.matching.model.Place;
import org.rangedsl.matching.model.Value;
import org.rangedsl.matching.plan.Check;
import org.rangedsl.matching.plan.Step;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/**
 * Writes the conditions of a plan. Whether an {@code instanceof} needs a variable depends on the code after it, so
 * that code is written first.
 */
public final class CheckWriter {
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
        List<Code> assignments(List<Step.Binding> bindings, Views views);

        Code mark();
    }

    private static final Expression TRUE = new Expression(Code.text("true"), Level.PRIMARY);
    private static final Expression FALSE = new Expression(Code.text("false"), Level.PRIMARY);

    private final Binding binding;
    private final PlaceWriter places;
    private final Context context;
    private final JavaWriter out;
    private final Semantics semantics;
    private final ErasedTypes erased;
    private final Map<Check, Views.View> views = new IdentityHashMap<>();

    public CheckWriter(Binding binding, PlaceWriter places, Context context, JavaWriter out) {
        this.binding = binding;
        this.places = places;
        this.context = context;
        this.out = out;
        this.semantics = out.semantics();
        this.erased = ErasedTypes.in(semantics);
    }

    /** The views where a check has succeeded. */
    Views after(Check check, Views before) {
        if (check instanceof Check.Instance instance) {
            return isInstanceOf(instance) ? before.with(views.computeIfAbsent(check, key -> new Views.View(instance)))
                    : before;
        }
        Views scope = before;
        if (check instanceof Check.All || check instanceof Check.After) {
            for (Check operand : check.operands()) {
                scope = after(operand, scope);
            }
        }
        return scope;
    }

    public Expression write(Check check, Views scope) {
        return write(check, scope, null);
    }

    /** {@code unread} is a place that the first test in the check is to read, or null. */
    private Expression write(Check check, Views scope, Place unread) {
        if (check instanceof Check.Instance instance) {
            return instance(instance, scope, unread, Polarity.POSITIVE);
        } else if (check instanceof Check.Compare compare) {
            return compare(compare, scope, unread, Polarity.POSITIVE);
        } else if (check instanceof Check.Not not) {
            return negation(not.operand(), scope, unread);
        } else if (check instanceof Check.Marked marked) {
            return new Expression(Code.format("%s == %s", context.mark(), marked.mark()), Level.EQUALITY);
        } else if (check instanceof Check.After after) {
            return afterRead(after, scope);
        } else if (check instanceof Check.Assign assign) {
            return join(context.assignments(assign.bindings(), scope).stream()
                    .map(code -> new Expression(code, Level.PRIMARY)).toList(), Level.AND);
        } else if (check instanceof Check.Choice choice) {
            Code then = write(choice.then(), after(choice.condition(), scope)).at(Level.OR);
            Code otherwise = write(choice.otherwise(), scope).code();
            return new Expression(Code.format("%s ? %s : %s", write(choice.condition(), scope, unread).at(Level.OR),
                    then, otherwise), Level.CONDITIONAL);
        }
        return operands(check, scope, unread);
    }

    private Expression operands(Check check, Views scope, Place unread) {
        List<Check> operands = check.operands();
        List<Views> scopes = new ArrayList<>(List.of(scope));
        for (Check operand : operands) {
            scopes.add(check instanceof Check.All ? after(operand, scopes.get(scopes.size() - 1)) : scope);
        }
        Deque<Expression> written = new ArrayDeque<>();
        for (int at = operands.size() - 1; at >= 0; at--) {
            Expression operand = write(operands.get(at), scopes.get(at), at == 0 ? unread : null);
            if (check instanceof Check.Any || operand != TRUE) {
                written.push(operand);
            }
        }
        return join(List.copyOf(written), check instanceof Check.All ? Level.AND : Level.OR);
    }

    private static Expression join(List<Expression> operands, Level level) {
        if (operands.size() < 2) {
            return operands.isEmpty() ? level == Level.AND ? TRUE : FALSE : operands.get(0);
        }
        return new Expression(Code.join(level == Level.AND ? " && " : " || ",
                operands.stream().map(operand -> operand.at(level)).toList()), level);
    }

    private Expression afterRead(Check.After after, Views scope) {
        Check first = after.check();
        while (!first.operands().isEmpty() && !(first instanceof Check.After)) {
            first = first.operands().get(0);
        }
        if (first.operands().isEmpty() && first.uses().equals(List.of(after.read()))) {
            return write(after.check(), scope, after.read());
        }
        Expression rest = write(after.check(), scope);
        Code call = places.call(after.read(), scope);
        Value value = after.read().value();
        Expression read = new Expression(
                RuntimeHelpers.bind(places.name(value), call, places.typeOf(after.read()), binding.node(), out),
                Level.PRIMARY);
        return rest == TRUE ? read : join(List.of(read, rest), Level.AND);
    }

    private Expression negation(Check check, Views scope, Place unread) {
        if (check instanceof Check.Instance instance) {
            return instance(instance, scope, unread, Polarity.NEGATIVE);
        }
        return check instanceof Check.Compare compare ? compare(compare, scope, unread, Polarity.NEGATIVE)
                : Polarity.NEGATIVE.apply(write(check, scope, unread));
    }

    /** The operand of a test, which stores what it reads only if later code needs that. */
    private Code operand(Place place, Views scope, Place unread) {
        if (unread == null) {
            return places.plain(place, scope);
        }
        if (places.isNamed(place.value())) {
            return Code.format("(%s = %s)", places.name(place.value()), places.call(place, scope));
        }
        return Part.of(place).role() == Part.Role.SUBJECT ? places.subject(Part.of(place)) : places.call(place, scope);
    }

    private boolean isInstanceOf(Check.Instance instance) {
        boolean unboxes = SpanClass.isVariant(places.typeOf(instance.place()))
                && semantics.types().unboxed(((ErasedType) instance.type()).mirror()).isPresent();
        return !unboxes && !erased.implies(places.objectType(instance.place()), instance.type());
    }

    private Expression instance(Check.Instance instance, Views scope, Place unread, Polarity polarity) {
        Place place = instance.place();
        TypeMirror tested = ((ErasedType) instance.type()).mirror();
        Code operand = operand(place, scope, unread);
        if (isInstanceOf(instance)) {
            Code type = Optional.ofNullable(views.get(instance)).flatMap(Views.View::declaration).orElseGet(() ->
                    out.type(new Casts(semantics, binding.node()).narrow(erased.object().mirror(),
                            (ErasedType) instance.type()), binding.node()));
            return polarity.apply(new Expression(
                    Code.format("%s instanceof %s", places.object(place, tested, operand), type), Level.RELATIONAL));
        }
        if (!SpanClass.isVariant(places.typeOf(place))) {
            return new Expression(Code.format(polarity.choose("%s != null", "%s == null"), operand), Level.EQUALITY);
        }
        Code variant = NullVariants.nonNull(operand, binding.node(), out);
        return Variants.test(tested, variant, semantics)
                .map(test -> polarity.apply(new Expression(test, Level.PRIMARY)))
                .orElse(new Expression(Code.format(polarity.choose("!%s.isNull()", "%s.isNull()"), variant),
                        Level.PRIMARY));
    }

    private Expression compare(Check.Compare compare, Views scope, Place unread, Polarity polarity) {
        TypeMirror type = Part.of(compare.place()).type();
        Code operand = operand(compare.place(), scope, unread);
        Domain.Kind kind = ((Domain.Scalar) compare.place().value().domain()).kind();
        long ordinal = compare.ordinal();
        if (kind == Domain.Kind.BOOLEAN) {
            return new Expression(polarity.choose(1L, 0L) == ordinal ? operand : Code.format("!%s", operand),
                    Level.PRIMARY);
        }
        if (compare.relation() != Check.Relation.EQUAL) {
            // The opposite comparison would let NaN through.
            boolean flip = polarity == Polarity.NEGATIVE && kind != Domain.Kind.FLOATING;
            boolean lower = compare.relation() == Check.Relation.AT_LEAST;
            String bound = !flip ? binding.scalars().bound(compare.relation(), ordinal, type, this::qualifier)
                    : (lower ? "< " : "> ") + literal(ordinal, type);
            Expression comparison = new Expression(Code.format("%s %s", operand, bound), Level.RELATIONAL);
            return flip ? comparison : polarity.apply(comparison);
        }
        if (kind == Domain.Kind.FLOATING && ordinal == FloatOrder.NAN) {
            return polarity.apply(new Expression(
                    Code.format("%s.isNaN(%s)", qualifier(semantics.types().boxed(type)), operand), Level.PRIMARY));
        }
        if (kind == Domain.Kind.STRING || SpanClass.of(type).isPresent()) {
            return polarity.apply(new Expression(Code.format("%s.%s(%s)", operand,
                    kind == Domain.Kind.STRING ? "equals" : "contentEquals", literal(ordinal, type)), Level.PRIMARY));
        }
        String qualifier = kind == Domain.Kind.ENUM ? qualifier(type) + "." : "";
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
