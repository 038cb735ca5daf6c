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
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.patterns.bind.ErasedType;
import org.rangedsl.constructs.patterns.bind.ErasedTypeTable;
import org.rangedsl.constructs.patterns.bind.MatchBinding;
import org.rangedsl.constructs.patterns.bind.NarrowingRules;
import org.rangedsl.constructs.patterns.bind.ScalarNumbering;
import org.rangedsl.constructs.patterns.bind.ValuePart;
import org.rangedsl.constructs.spans.NullVariants;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Statement;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.FloatOrder;
import org.rangedsl.matching.model.ValueDomain;
import org.rangedsl.matching.plan.PlanCondition;
import org.rangedsl.matching.plan.PlanStep;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/**
 * Makes the conditions of a plan. Whether an {@code instanceof} needs a variable depends on the code after it, so that
 * code is made first.
 */
public final class ConditionWriter {

    /** What only the user of a plan can make. */
    public interface Context {

        /** The statements that assign the variables. */
        List<Statement> assignments(List<PlanStep.Binding> bindings, PassedTypeTests views);

        Local mark();
    }

    private final MatchBinding binding;
    private final AccessPathWriter places;
    private final Context context;
    private final Builder make;
    private final Semantics semantics;
    private final ErasedTypeTable erased;
    private final Map<PlanCondition, PassedTypeTests.View> views = new IdentityHashMap<>();

    public ConditionWriter(MatchBinding binding, AccessPathWriter places, Context context, Lowering out) {
        this.binding = binding;
        this.places = places;
        this.context = context;
        this.make = out.at(binding.node());
        this.semantics = out.semantics();
        this.erased = ErasedTypeTable.in(semantics);
    }

    /** The views where a check has succeeded. */
    PassedTypeTests after(PlanCondition check, PassedTypeTests before) {
        if (check instanceof PlanCondition.Instance instance) {
            return isInstanceOf(instance)
                    ? before.with(views.computeIfAbsent(check, key -> new PassedTypeTests.View(instance))) : before;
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
            return instance(instance, scope, unread);
        } else if (check instanceof PlanCondition.Compare compare) {
            return compare(compare, scope, unread, false);
        } else if (check instanceof PlanCondition.Not not) {
            return not.operand() instanceof PlanCondition.Compare compare ? compare(compare, scope, unread, true)
                    : make.not(write(not.operand(), scope, unread));
        } else if (check instanceof PlanCondition.Marked marked) {
            return make.binary(make.read(context.mark()), "==", make.constant(marked.mark()));
        } else if (check instanceof PlanCondition.After after) {
            return afterRead(after, scope);
        } else if (check instanceof PlanCondition.Assign assign) {
            return make.sequence(context.assignments(assign.bindings(), scope), make.constant(true));
        } else if (check instanceof PlanCondition.Choice choice) {
            Expression then = write(choice.then(), after(choice.condition(), scope));
            Expression otherwise = write(choice.otherwise(), scope);
            return make.choice(write(choice.condition(), scope, unread), then, otherwise,
                    make.primitive(TypeKind.BOOLEAN));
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
            if (check instanceof PlanCondition.Any || !operand.is(true)) {
                written.push(operand);
            }
        }
        return make.join(check instanceof PlanCondition.All ? "&&" : "||", List.copyOf(written));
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
        Expression read = make.sequence(List.of(store(after.read(), scope)), make.constant(true));
        return rest.is(true) ? read : make.binary(read, "&&", rest);
    }

    private Statement store(AccessPath place, PassedTypeTests scope) {
        Expression value = places.call(place, scope);
        return make.store(places.local(place.value()), value);
    }

    /** The operand of a test, which stores what it reads only if later code needs that. */
    private Expression operand(AccessPath place, PassedTypeTests scope, AccessPath unread) {
        if (unread == null) {
            return places.plain(place, scope);
        }
        if (places.isNamed(place.value())) {
            return make.sequence(List.of(store(place, scope)), make.read(places.local(place.value())));
        }
        return ValuePart.of(place).role() == ValuePart.Role.SUBJECT ? places.subject(ValuePart.of(place))
                : places.call(place, scope);
    }

    private boolean isInstanceOf(PlanCondition.Instance instance) {
        boolean unboxes = SpanClass.isVariant(places.typeOf(instance.place()))
                && semantics.types().unboxed(((ErasedType) instance.type()).mirror()).isPresent();
        return !unboxes && !erased.implies(places.objectType(instance.place()), instance.type());
    }

    private Expression instance(PlanCondition.Instance instance, PassedTypeTests scope, AccessPath unread) {
        AccessPath place = instance.place();
        TypeMirror tested = ((ErasedType) instance.type()).mirror();
        Expression operand = operand(place, scope, unread);
        if (isInstanceOf(instance)) {
            Expression object = places.object(place, tested, operand);
            return Optional.ofNullable(views.get(instance)).flatMap(PassedTypeTests.View::declaration)
                    .map(view -> make.typeTest(object, view.type(), make.names().at(view).read(view.local())))
                    .orElseGet(() -> make.typeTest(object, make.typeName(new NarrowingRules(semantics, binding.node())
                            .narrow(erased.object().mirror(), (ErasedType) instance.type())), Expression.NONE));
        }
        if (!SpanClass.isVariant(places.typeOf(place))) {
            return make.binary(operand, "!=", make.nullValue());
        }
        Expression variant = NullVariants.nonNull(operand, make);
        return VariantInspection.test(tested, variant, make).orElseGet(() -> make.not(make.call(variant, "isNull")));
    }

    private Expression compare(PlanCondition.Compare compare, PassedTypeTests scope, AccessPath unread,
            boolean isNegated) {
        TypeMirror type = ValuePart.of(compare.place()).type();
        Expression operand = operand(compare.place(), scope, unread);
        ValueDomain.Kind kind = ((ValueDomain.Scalar) compare.place().value().domain()).kind();
        long ordinal = compare.ordinal();
        TypeMirror plain = semantics.types().unboxed(type).map(TypeMirror.class::cast).orElse(type);
        Expression test;
        if (kind == ValueDomain.Kind.BOOLEAN) {
            return ordinal == (isNegated ? 0 : 1) ? operand : make.not(operand);
        } else if (compare.relation() != PlanCondition.Relation.EQUAL) {
            // The opposite comparison would let NaN through.
            if (isNegated && kind != ValueDomain.Kind.FLOATING) {
                return make.binary(operand, compare.relation() == PlanCondition.Relation.AT_LEAST ? "<" : ">",
                        make.constant(literal(ordinal, type), plain));
            }
            ScalarNumbering.Bound bound = binding.scalars().bound(compare.relation(), ordinal, type, this::qualifier);
            test = make.binary(operand, bound.operator(), make.constant(bound.literal(), plain));
        } else if (kind == ValueDomain.Kind.FLOATING && ordinal == FloatOrder.NAN) {
            test = make.helper(Expression.NONE, qualifier(semantics.types().boxed(type)) + ".isNaN", List.of(operand),
                    make.primitive(TypeKind.BOOLEAN));
        } else if (kind == ValueDomain.Kind.STRING || SpanClass.of(type).isPresent()) {
            test = make.call(operand, kind == ValueDomain.Kind.STRING ? "equals"
                            : SpanClass.of(type).filter(SpanClass::isBytes).isPresent() ? "spells" : "contentEquals",
                    make.constant(literal(ordinal, type), semantics.types().named("java.lang.String")));
        } else {
            test = make.binary(operand, "==", make.constant(
                    (kind == ValueDomain.Kind.ENUM ? qualifier(type) + "." : "") + literal(ordinal, type), plain));
        }
        return isNegated ? make.not(test) : test;
    }

    String literal(long ordinal, TypeMirror type) {
        boolean isClass = JavaTypes.is(type, "java.lang.Class");
        return binding.scalars().literal(ordinal, type, isClass ? this::typeName : this::qualifier);
    }

    private String qualifier(TypeMirror type) {
        return make.names().qualifier((TypeElement) ((DeclaredType) type).asElement(), binding.node());
    }

    private String typeName(TypeMirror type) {
        return ((Code.Text) make.typeName(type)).text();
    }
}
