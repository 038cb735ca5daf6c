package org.rangedsl.constructs.patterns.emit;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.patterns.bind.ErasedTypeTable;
import org.rangedsl.constructs.patterns.bind.MatchBinding;
import org.rangedsl.constructs.patterns.bind.NarrowingRules;
import org.rangedsl.constructs.patterns.bind.ValuePart;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Flow;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Names;
import org.rangedsl.ir.Statement;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.Accessor;
import org.rangedsl.matching.model.MatchedValue;
import org.rangedsl.matching.plan.Plan;
import org.rangedsl.model.MethodCall;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.WritableType;

/** Gives variables to the values of one plan, and makes the expression for a place at whatever type its user needs. */
public final class AccessPathWriter {

    private final MatchBinding binding;
    private final Plan plan;
    private final Lowering out;
    private final Semantics semantics;
    private final Types mirrors;
    private final EObject at;
    private final NarrowingRules casts;
    private final Map<Object, Expression> subjects = new HashMap<>();
    private final Map<ValuePart, SplitParts> splits = new HashMap<>();
    private final Map<MatchedValue, Local> locals = new LinkedHashMap<>();
    private final Map<MatchedValue, DeconstructHolders> holders = new HashMap<>();
    private final List<Statement> holderDeclarations = new ArrayList<>();
    private final Builder make;

    public AccessPathWriter(MatchBinding binding, Plan plan, Lowering out) {
        this.binding = binding;
        this.plan = plan;
        this.out = out;
        this.semantics = out.semantics();
        this.mirrors = semantics.types().mirrors();
        this.at = binding.node();
        this.make = out.at(at);
        this.casts = new NarrowingRules(semantics, at);
        for (ValuePart subject : binding.boundInput().leaves()) {
            if (binding.parts().isSplit(subject) && !out.names().isEjecting()) {
                splits.put(subject, new SplitParts((MethodCall) Nodes.withoutParentheses((XExpression) subject.key()),
                        binding.positions().entrySet().stream()
                                .filter(element -> mirrors.isSameType(element.getKey().receiver(), subject.type()))
                                .mapToInt(Map.Entry::getValue).summaryStatistics(), at, out));
            }
            subjects.put(subject.key(), splits.containsKey(subject) ? splits.get(subject).count()
                    : out.bare((XExpression) subject.key()));
        }
    }

    /** The variable of a stored value. */
    public Local local(MatchedValue value) {
        return locals.computeIfAbsent(value, key -> make.temporary(hint(key.places().get(0)), storedType(key)));
    }

    /** Each path of a plan that reads a value declares a variable of its own for it. */
    Local newLocal(MatchedValue value) {
        locals.remove(value);
        return local(value);
    }

    boolean isNamed(MatchedValue value) {
        return locals.containsKey(value);
    }

    /** The variables that values have been given. */
    public Collection<Local> locals() {
        return locals.values();
    }

    /** The declarations of the holders that calls of {@code deconstruct} fill. */
    List<Statement> holderDeclarations() {
        return holderDeclarations;
    }

    /** The static type of {@link #plain}. */
    TypeMirror typeOf(AccessPath place) {
        return isStored(place) ? storedType(place.value()) : ValuePart.of(place).type();
    }

    /** The place as it is held. */
    Expression plain(AccessPath place, PassedTypeTests views) {
        if (isStored(place)) {
            return make.read(local(place.value()));
        }
        return isSubject(place) ? subject(ValuePart.of(place)) : call(place, views);
    }

    /** The expression that reads a place. */
    Expression call(AccessPath place, PassedTypeTests views) {
        ValuePart part = ValuePart.of(place);
        if (part.role() == ValuePart.Role.SUBJECT) {
            return subjects.get(part.key());
        }
        AccessPath parent = require(place.parent(), "the value that a part belongs to");
        if (splits.containsKey(ValuePart.of(parent))) {
            return part.role() != ValuePart.Role.ELEMENT ? plain(parent, views) : splits.get(ValuePart.of(parent)).part(
                    binding.positions().get(part), place.length().map(own -> plain(own, views))
                            .orElse(Expression.NONE));
        }
        Expression receiver = switch (part.role()) {
            case OUTPUT -> holders(parent).read(binding.parts().outputsOf(ValuePart.of(parent)).parts().indexOf(part));
            case HIDEABLE -> exactly(parent, part.receiver(), views);
            case SCALAR -> as(parent, part.receiver(), views);
            default -> as(parent, semantics.types().boxed(part.receiver()), views);
        };
        return part.role() == ValuePart.Role.DECONSTRUCTION ? holders(place).fill(receiver) : part.access()
                .write(receiver, place.length().map(length -> plain(length, views)).orElse(Expression.NONE), make);
    }

    /** A place, with a type that the tests so far have shown it to have, or with a subtype. */
    Expression as(AccessPath place, TypeMirror wanted, PassedTypeTests views) {
        TypeMirror held = typeOf(place);
        if (held.getKind().isPrimitive()) {
            return wanted.getKind().isPrimitive() ? plain(place, views) : make.cast(wanted, plain(place, views));
        }
        TypeMirror reference = semantics.types().boxed(wanted);
        if (SpanClass.isVariant(held) && !SpanClass.isVariant(wanted)) {
            Optional<Expression> unboxed = VariantInspection.unboxed(wanted, () -> plain(place, views), make);
            if (unboxed.isPresent()) {
                return wanted.getKind().isPrimitive() ? unboxed.get() : make.cast(wanted, unboxed.get());
            }
        } else if (isSubtype(held, reference)) {
            return plain(place, views);
        }
        for (PassedTypeTests.View view : views.of(place.value())) {
            TypeMirror seen = viewType(view);
            if (isSubtype(seen, reference)) {
                return make.read(view.local(() -> make.temporary(viewHint(place, seen), seen), make));
            }
        }
        Expression object = object(place, reference, plain(place, views));
        if (isSubtype(objectType(place), reference)) {
            return object;
        }
        return casts.isChecked(castSource(place), reference) ? make.cast(reference, object)
                : make.withTypeArgument(RuntimeTypes.PATTERNS, "cast", reference, object);
    }

    /** An expression that can be assigned to a variable of a type. */
    public Expression assignable(AccessPath place, TypeMirror wanted, PassedTypeTests views) {
        return typeOf(place).getKind().isPrimitive() ? plain(place, views) : as(place, wanted, views);
    }

    /** The reference in a place, for a test or a cast to a type. */
    Expression object(AccessPath place, TypeMirror wanted, Expression plain) {
        return SpanClass.isVariant(typeOf(place)) ? VariantInspection.object(wanted, plain, make) : plain;
    }

    TypeMirror objectType(AccessPath place) {
        return SpanClass.isVariant(typeOf(place)) ? semantics.types().named(ErasedTypeTable.OBJECT) : typeOf(place);
    }

    /** The type that the variable of an {@code instanceof} would have. */
    TypeMirror viewType(PassedTypeTests.View view) {
        return casts.narrow(castSource(view.place()), view.tested());
    }

    /** Java calls a cast from an intersection unchecked unless each of its types implies the type arguments. */
    private TypeMirror castSource(AccessPath place) {
        ErasedTypeTable erased = ErasedTypeTable.in(semantics);
        return erased.bounds(objectType(place)).size() > 1 ? erased.object().mirror() : objectType(place);
    }

    /** A subclass may hide a field, so its receiver must have the very type that the pattern named. */
    private Expression exactly(AccessPath place, TypeMirror wanted, PassedTypeTests views) {
        ErasedTypeTable erased = ErasedTypeTable.in(semantics);
        boolean mayBeHidden = Stream.concat(Stream.of(typeOf(place)),
                views.of(place.value()).stream().map(this::viewType)).anyMatch(type -> !type.getKind().isPrimitive()
                && erased.of(type) != erased.of(wanted) && isSubtype(type, wanted));
        if (!mayBeHidden) {
            return as(place, wanted, views);
        }
        return erased.of(typeOf(place)) == erased.of(wanted) ? as(place, wanted, PassedTypeTests.NONE)
                : make.withTypeArgument(RuntimeTypes.PATTERNS, "cast", wanted,
                        object(place, wanted, plain(place, views)));
    }

    private boolean isSubtype(TypeMirror type, TypeMirror wanted) {
        return mirrors.isSubtype(type, wanted) || NarrowingRules.isReifiable(wanted)
                && mirrors.isAssignable(type, wanted);
    }

    private boolean isStored(AccessPath place) {
        return place.accessor().cost() != Accessor.Cost.FREE && !plan.inlined().contains(place.value());
    }

    private static boolean isSubject(AccessPath place) {
        return ValuePart.of(place).role() == ValuePart.Role.SUBJECT;
    }

    /** The subject's own expression, as an operand. */
    Expression subject(ValuePart part) {
        Expression subject = subjects.get(part.key());
        // As a condition of its own, the subject would pass on the variables of its 'instanceof'.
        return part.type().getKind() == TypeKind.BOOLEAN && subject.contains(Flow::isBinding)
                ? make.binary(subject, "==", make.constant(true)) : subject;
    }

    /** A type without a name can be held only by a variable that is declared where it is read. */
    private boolean isInferred(MatchedValue value) {
        return value.places().size() == 1 && plan.expression().isEmpty() && !plan.hoisted().contains(value)
                && !out.names().isExact(ValuePart.of(value.places().get(0)).type(), at);
    }

    private TypeMirror storedType(MatchedValue value) {
        List<TypeMirror> types = value.places().stream().map(place -> ValuePart.of(place).type()).toList();
        if (splits.containsKey(ValuePart.of(value.places().get(0)))) {
            return make.primitive(TypeKind.INT);
        } else if (isInferred(value)) {
            return types.get(0);
        }
        return types.stream().filter(type -> types.stream().allMatch(other -> mirrors.isSubtype(other, type)))
                .findFirst().map(type -> new WritableType(type, at, semantics).type())
                .orElse(semantics.types().named(ErasedTypeTable.OBJECT));
    }

    private DeconstructHolders holders(AccessPath call) {
        return holders.computeIfAbsent(call.value(),
                key -> new DeconstructHolders(binding.parts().outputsOf(ValuePart.of(call)), at, out,
                        holderDeclarations::add));
    }

    private String hint(AccessPath place) {
        String name = splits.containsKey(ValuePart.of(place)) ? "parts" : ValuePart.of(place).name();
        return name.equals(name.toUpperCase(Locale.ROOT)) ? name.toLowerCase(Locale.ROOT) : name;
    }

    /** {@code leftNum} for the part {@code left} as a {@code Num}. */
    private String viewHint(AccessPath place, TypeMirror type) {
        String hint = Names.hint(type);
        return isSubject(place) && SourceVersion.isName(hint) ? hint
                : (isSubject(place) ? "the" : hint(place)) + hint.substring(0, 1).toUpperCase(Locale.ROOT)
                        + hint.substring(1);
    }
}
