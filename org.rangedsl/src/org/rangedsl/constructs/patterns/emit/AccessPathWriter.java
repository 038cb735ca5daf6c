package org.rangedsl.constructs.patterns.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.patterns.bind.ErasedTypeTable;
import org.rangedsl.constructs.patterns.bind.MatchBinding;
import org.rangedsl.constructs.patterns.bind.NarrowingRules;
import org.rangedsl.constructs.patterns.bind.ValuePart;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.lowering.ExpressionSteps;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Precedence;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.Accessor;
import org.rangedsl.matching.model.MatchedValue;
import org.rangedsl.matching.plan.Plan;
import org.rangedsl.model.JavaVariable;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.WritableType;

/** Names the values of one plan, and writes the expression for a place at whatever type its user needs. */
public final class AccessPathWriter {
    private final MatchBinding binding;
    private final Plan plan;
    private final JavaWriter out;
    private final Semantics semantics;
    private final Types mirrors;
    private final EObject at;
    private final NarrowingRules casts;
    private final Map<Object, Code> subjects = new HashMap<>();
    private final Map<MatchedValue, Code> names = new LinkedHashMap<>();
    private final Map<MatchedValue, DeconstructHolders> holders = new HashMap<>();
    private final List<Code> holderDeclarations = new ArrayList<>();

    public AccessPathWriter(MatchBinding binding, Plan plan, JavaWriter out) {
        this.binding = binding;
        this.plan = plan;
        this.out = out;
        this.semantics = out.semantics();
        this.mirrors = semantics.types().mirrors();
        this.at = binding.node();
        this.casts = new NarrowingRules(semantics, at);
        for (ValuePart subject : binding.input().orElseThrow().leaves()) {
            subjects.put(subject.key(), subject.access().write(null, null, out));
        }
    }

    /** The variable of a stored value. */
    public Code name(MatchedValue value) {
        return names.computeIfAbsent(value, key -> Code.text(out.fresh(hint(key.places().get(0)), at)));
    }

    boolean isNamed(MatchedValue value) {
        return names.containsKey(value);
    }

    /** The values that have been given a variable. */
    public Set<MatchedValue> named() {
        return names.keySet();
    }

    /** The declarations of the holders that calls of {@code deconstruct} fill. */
    List<Code> holderDeclarations() {
        return holderDeclarations;
    }

    /** The type that a value's variable is declared with. */
    public Code declaredType(MatchedValue value) {
        return isInferred(value) ? Code.text("var") : out.type(storedType(value), at);
    }

    /** The static type of {@link #plain}. */
    TypeMirror typeOf(AccessPath place) {
        return isStored(place) ? storedType(place.value()) : ValuePart.of(place).type();
    }

    /** The place as it is held. */
    Code plain(AccessPath place, PassedTypeTests views) {
        if (isStored(place)) {
            return name(place.value());
        }
        return isSubject(place) ? subject(ValuePart.of(place)) : call(place, views);
    }

    /** The expression that reads a place. */
    Code call(AccessPath place, PassedTypeTests views) {
        ValuePart part = ValuePart.of(place);
        if (part.role() == ValuePart.Role.SUBJECT) {
            return subjects.get(part.key());
        }
        AccessPath parent = place.parent().orElseThrow();
        Code receiver = switch (part.role()) {
            case OUTPUT -> holders(parent).names()
                    .get(binding.parts().outputsOf(ValuePart.of(parent)).parts().indexOf(part));
            case HIDEABLE -> exactly(parent, part.receiver(), views);
            case SCALAR -> as(parent, part.receiver(), views);
            default -> as(parent, semantics.types().boxed(part.receiver()), views);
        };
        Code access = part.access().write(receiver, place.length().map(length -> plain(length, views)).orElse(null),
                out);
        return part.role() == ValuePart.Role.DECONSTRUCTION ? Code.format("%s(%s)", access, holders(place).arguments())
                : access;
    }

    /** A primary expression for a place, of a type that the tests so far have shown it to have, or of a subtype. */
    Code as(AccessPath place, TypeMirror wanted, PassedTypeTests views) {
        TypeMirror held = typeOf(place);
        if (held.getKind().isPrimitive()) {
            return wanted.getKind().isPrimitive() ? plain(place, views) : cast(wanted, plain(place, views));
        }
        TypeMirror reference = semantics.types().boxed(wanted);
        if (SpanClass.isVariant(held) && !SpanClass.isVariant(wanted)) {
            Optional<Code> unboxed = VariantInspection.unboxed(wanted, () -> plain(place, views), semantics);
            if (unboxed.isPresent()) {
                return wanted.getKind().isPrimitive() ? unboxed.get() : cast(wanted, unboxed.get());
            }
        } else if (isSubtype(held, reference)) {
            return plain(place, views);
        }
        for (PassedTypeTests.View view : views.of(place.value())) {
            TypeMirror seen = viewType(view);
            if (isSubtype(seen, reference)) {
                return view.name(() -> out.type(seen, at), () -> out.fresh(viewHint(place, seen), at));
            }
        }
        Code object = object(place, reference, plain(place, views));
        if (isSubtype(objectType(place), reference)) {
            return object;
        }
        return casts.isChecked(castSource(place), reference) ? cast(reference, object)
                : Code.format("%s.<%s>cast(%s)", out.qualifier(RuntimeTypes.PATTERNS, at), out.type(reference, at),
                object);
    }

    /** An expression that can be assigned to a variable of a type. */
    public Code assignable(AccessPath place, TypeMirror wanted, PassedTypeTests views) {
        return typeOf(place).getKind().isPrimitive() ? plain(place, views) : as(place, wanted, views);
    }

    /** The reference in a place, for a test or a cast to a type. */
    Code object(AccessPath place, TypeMirror wanted, Code plain) {
        return SpanClass.isVariant(typeOf(place)) ? VariantInspection.object(wanted, plain, at, out) : plain;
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
    private Code exactly(AccessPath place, TypeMirror wanted, PassedTypeTests views) {
        ErasedTypeTable erased = ErasedTypeTable.in(semantics);
        boolean mayBeHidden = Stream.concat(Stream.of(typeOf(place)),
                views.of(place.value()).stream().map(this::viewType)).anyMatch(type -> !type.getKind().isPrimitive()
                && erased.of(type) != erased.of(wanted) && isSubtype(type, wanted));
        if (!mayBeHidden) {
            return as(place, wanted, views);
        }
        boolean isExact = erased.of(typeOf(place)) == erased.of(wanted);
        return isExact ? as(place, wanted, PassedTypeTests.NONE) : Code.format("%s.<%s>cast(%s)",
                out.qualifier(RuntimeTypes.PATTERNS, at), out.type(wanted, at),
                        object(place, wanted, plain(place, views)));
    }

    private boolean isSubtype(TypeMirror type, TypeMirror wanted) {
        return mirrors.isSubtype(type, wanted) || NarrowingRules.isReifiable(wanted)
                && mirrors.isAssignable(type, wanted);
    }

    private Code cast(TypeMirror type, Code value) {
        return Code.format("((%s) %s)", out.type(type, at), value);
    }

    private boolean isStored(AccessPath place) {
        return place.accessor().cost() != Accessor.Cost.FREE && !plan.inlined().contains(place.value());
    }

    private static boolean isSubject(AccessPath place) {
        return ValuePart.of(place).role() == ValuePart.Role.SUBJECT;
    }

    /** The subject's own expression, as an operand. */
    Code subject(ValuePart part) {
        Code code = subjects.get(part.key());
        XExpression subject = (XExpression) part.key();
        Code operand = Precedence.isPrimary(subject) ? code : code.parenthesized();
        // As a condition of its own, the subject would pass on the variables of its 'instanceof'.
        return part.type().getKind() == TypeKind.BOOLEAN && !Nodes.all(subject, JavaVariable.class).isEmpty()
                ? Code.format("(%s == true)", operand) : operand;
    }

    /** A type without a name can be held only by a variable that is declared where it is read. */
    private boolean isInferred(MatchedValue value) {
        return value.places().size() == 1 && plan.expression().isEmpty() && !plan.hoisted().contains(value)
                && !new WritableType(ValuePart.of(value.places().get(0)).type(), at, semantics).isExact();
    }

    private TypeMirror storedType(MatchedValue value) {
        List<TypeMirror> types = value.places().stream().map(place -> ValuePart.of(place).type()).toList();
        if (isInferred(value)) {
            return types.get(0);
        }
        return types.stream().filter(type -> types.stream().allMatch(other -> mirrors.isSubtype(other, type)))
                .findFirst().map(type -> new WritableType(type, at, semantics).type())
                .orElse(semantics.types().named(ErasedTypeTable.OBJECT));
    }

    private DeconstructHolders holders(AccessPath call) {
        return holders.computeIfAbsent(call.value(), key ->
                new DeconstructHolders(binding.parts().outputsOf(ValuePart.of(call)), at, out,
                        holderDeclarations::add));
    }

    private static String hint(AccessPath place) {
        String name = ValuePart.of(place).name();
        return name.equals(name.toUpperCase(Locale.ROOT)) ? name.toLowerCase(Locale.ROOT) : name;
    }

    /** {@code leftNum} for the part {@code left} as a {@code Num}. */
    private static String viewHint(AccessPath place, TypeMirror type) {
        String hint = ExpressionSteps.hint(type);
        return isSubject(place) && SourceVersion.isName(hint) ? hint
                : (isSubject(place) ? "the" : hint(place)) + hint.substring(0, 1).toUpperCase(Locale.ROOT)
                        + hint.substring(1);
    }
}
