package org.rangedsl.constructs.patterns.bind;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.patterns.bind.ValuePart.Identity;
import org.rangedsl.constructs.patterns.bind.ValuePart.Role;
import org.rangedsl.constructs.spans.OutHolders;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.constructs.spans.SplitLoops;
import org.rangedsl.constructs.spans.ToSpan;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Call;
import org.rangedsl.ir.Names;
import org.rangedsl.matching.model.Accessor;
import org.rangedsl.matching.model.TestedType;
import org.rangedsl.matching.model.ValueDomain;
import org.rangedsl.scoping.PatternProperty;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.WritableType;

/** Finds the parts of types for the patterns of one match. */
public final class PartFinder {
    private static final String ENTRY = "java.util.Map.Entry";

    private final Semantics semantics;
    private final EObject at;
    private final ErasedTypeTable erased;
    private final NarrowingRules casts;
    private final Map<List<Object>, ValuePart> made = new HashMap<>();
    private final Map<List<Object>, ValueDomain> domains = new HashMap<>();
    private final Map<ValuePart, Positional> deconstructions = new HashMap<>();

    /**
     * The parts that a positional pattern names.
     *
     * @param call the call of {@code deconstruct} that they are the outputs of, if there is one
     * @param isRecord whether they are the components of a record
     */
    public record Positional(Optional<Deconstructor> call, List<ValuePart> parts, boolean isRecord) {
    }

    /** A {@code deconstruct} method. */
    public record Deconstructor(ValuePart part, MemberMethod method) {
    }

    PartFinder(Semantics semantics, EObject at) {
        this.semantics = semantics;
        this.at = at;
        this.erased = ErasedTypeTable.in(semantics);
        this.casts = new NarrowingRules(semantics, at);
    }

    /** A subject, or an element of a tuple. */
    ValuePart subject(XExpression expression, TypeMirror type, Accessor.Cost cost) {
        TypeMirror plain = denotable(type);
        return new ValuePart(new Identity(Role.SUBJECT, expression, Names.hint(plain), cost), plain,
                List.of(), plain,
                isSplit(expression) ? domainOf(plain, true) : domainOf(plain), (receiver, length, make) -> receiver);
    }

    /** Whether a part is a subject that calls a span's {@code split}. */
    public boolean isSplit(ValuePart part) {
        return part.role() == Role.SUBJECT && part.key() instanceof XExpression subject && isSplit(subject);
    }

    private boolean isSplit(XExpression subject) {
        return SplitLoops.isSplit(Nodes.withoutParentheses(subject), semantics);
    }

    /** A whole tuple, which is never written. */
    ValuePart tuple() {
        TypeMirror object = erased.object().mirror();
        return new ValuePart(new Identity(Role.SUBJECT, at, "tuple", Accessor.Cost.FREE), object, List.of(), object,
                new ValueDomain.Reference(List.of(), Set.of(), ValueDomain.Nullness.NEVER_NULL),
                (receiver, length, make) -> receiver);
    }

    /** A box, string, enum, class or span as something to compare with constants. */
    ValuePart scalar(TypeMirror type, ValueDomain.Scalar domain) {
        return part(new Identity(Role.SCALAR, erased.of(type), "value", Accessor.Cost.FREE), type, type,
                () -> domain, (receiver, length, make) -> receiver);
    }

    Optional<ValuePart> property(TypeMirror receiver, String name) {
        if (receiver.getKind() == TypeKind.ARRAY && "length".equals(name)) {
            return Optional.of(arrayLength(receiver));
        }
        return PatternProperty.find(receiver, name, at, semantics).map(found -> member(found, receiver));
    }

    ValuePart arrayLength(TypeMirror array) {
        return part(new Identity(Role.METHOD, TypeKind.ARRAY, "length", Accessor.Cost.CALL), array,
                semantics.types().primitive(TypeKind.INT), () -> ValueDomain.Scalar.LENGTH,
                (receiver, length, make) -> make.field(receiver, "length", make.primitive(TypeKind.INT)));
    }

    Optional<ValuePart> getter(TypeMirror receiver, String method, String name) {
        return PatternProperty.ofMethod(receiver, method, name, at, semantics).map(found -> member(found, receiver));
    }

    /** All the ways to take a type apart; of two with as many parts, the first counts. */
    public List<Positional> positional(TypeMirror receiver) {
        List<Positional> found = new ArrayList<>();
        for (MemberMethod method : semantics.members().instanceMethods(receiver, "deconstruct", at)) {
            deconstruction(receiver, method).ifPresent(found::add);
        }
        for (DeclaredType type : semantics.types().supertypes(receiver)) {
            TypeElement element = (TypeElement) type.asElement();
            if (element.getKind() == ElementKind.RECORD) {
                found.add(getters(element.getRecordComponents().stream()
                        .map(component -> component.getSimpleName().toString())
                        .map(name -> getter(receiver, name, name)), true));
            } else if (JavaTypes.nameOf(type).equals(ENTRY)) {
                found.add(getters(
                        Stream.of(getter(receiver, "getKey", "key"), getter(receiver, "getValue", "value")), false));
            }
        }
        return found;
    }

    /** The outputs of a part whose role is {@code DECONSTRUCTION}. */
    public Positional outputsOf(ValuePart call) {
        return deconstructions.get(call);
    }

    /** Says why a type has no positional parts of some number. */
    String explain(TypeMirror type, int count) {
        List<String> counts = positional(type).stream().map(each -> Integer.toString(each.parts().size())).distinct()
                .toList();
        return counts.isEmpty() ? semantics.describe(type)
                + " cannot be taken apart: it is no record, no Map.Entry, and has no 'void deconstruct(out ...)'"
                : semantics.describe(type) + " has " + String.join(" or ", counts)
                + (counts.equals(List.of("1")) ? " part" : " parts") + ", not " + count;
    }

    /** An element or a slice. */
    ValuePart element(Object key, String name, TypeMirror receiver, TypeMirror type, ValuePart.Access access) {
        TypeMirror plain = denotable(type);
        return part(new Identity(Role.ELEMENT, List.of(key, storageOf(plain)), name, Accessor.Cost.CALL), receiver,
                plain, () -> domainOf(plain), access);
    }

    private static Positional getters(Stream<Optional<ValuePart>> getters, boolean isRecord) {
        return new Positional(Optional.empty(), getters.flatMap(Optional::stream).toList(), isRecord);
    }

    private Optional<Positional> deconstruction(TypeMirror receiver, MemberMethod method) {
        List<Optional<TypeMirror>> outputs = method.parameters().stream()
                .map(holder -> OutHolders.valueType(holder, at, semantics)).toList();
        if (method.result().getKind() != TypeKind.VOID || !outputs.stream().allMatch(Optional::isPresent)) {
            return Optional.empty();
        }
        Object key = List.of("deconstruct", method.parameters().stream().map(erased::of).toList());
        TypeMirror object = erased.object().mirror();
        ValuePart call = part(new Identity(Role.DECONSTRUCTION, key, "deconstruct", Accessor.Cost.STEP), receiver,
                object,
                () -> domainOf(object), (target, length, make) -> target);
        List<ValuePart> parts = new ArrayList<>();
        for (Optional<TypeMirror> output : outputs) {
            TypeMirror type = denotable(require(output, "the type of an output"));
            String declared = method.element().getParameters().get(parts.size()).getSimpleName().toString();
            // Class files may lack the names of parameters.
            String name = declared.matches("arg\\d+") ? Names.hint(type)
                    : declared.replaceFirst("(?<=.)Out$", "");
            parts.add(part(new Identity(Role.OUTPUT, List.of(key, parts.size()), name, Accessor.Cost.FREE), receiver,
                    type, () -> domainOf(type), (holder, length, make) -> make.call(holder, "get")));
        }
        return Optional.of(deconstructions.computeIfAbsent(call,
                part -> new Positional(Optional.of(new Deconstructor(part, method)), parts, false)));
    }

    private ValuePart member(PatternProperty property, TypeMirror receiver) {
        Element member = property.member();
        String name = property.name();
        String suffix = "." + property.access();
        TypeMirror plain = denotable(property.type());
        boolean virtual = member.getKind() == ElementKind.METHOD && !member.getModifiers().contains(Modifier.PRIVATE);
        Object key = virtual ? List.of(suffix, storageOf(plain)) : List.of(member, storageOf(plain));
        boolean isLength = Set.of(".length()", ".size()").contains(suffix) && plain.getKind() == TypeKind.INT
                && Stream.of("java.lang.CharSequence", "java.util.Collection", "java.util.Map")
                .anyMatch(sized -> erased.implies(receiver, erased.named(sized)));
        return part(new Identity(virtual ? Role.METHOD : Role.HIDEABLE, key, name, Accessor.Cost.CALL), receiver,
                plain, () -> isLength ? ValueDomain.Scalar.LENGTH : domainOf(plain),
                (target, length, make) -> read(target, member, plain, make));
    }

    private static Expression read(Expression target, Element member, TypeMirror type, Builder make) {
        Expression value = member instanceof ExecutableElement method ? new Call(target,
                Code.text("." + method.getSimpleName()), make.arguments(), Expression.NONE, Optional.of(method), type,
                make.origin()) : make.field(target, member.getSimpleName().toString(), type);
        return SpanClass.isConfined(type) && !RuntimeTypes.declares(member) ? ToSpan.orEmpty(value, type, make) : value;
    }

    /** Parts can share a variable only if one kind of variable can hold them all. */
    private static Object storageOf(TypeMirror type) {
        if (SpanClass.isVariant(type)) {
            return SpanClass.VARIANT;
        }
        return type.getKind().isPrimitive() ? type.getKind() : TypeKind.DECLARED;
    }

    private ValuePart part(Identity identity, TypeMirror receiver, TypeMirror type, Supplier<ValueDomain> domain,
            ValuePart.Access access) {
        List<ErasedType> bounds = erased.bounds(receiver);
        return made.computeIfAbsent(List.of(identity.key(), bounds, receiver.toString(), type.toString()),
                key -> new ValuePart(identity, receiver, bounds, type, domain.get(), access));
    }

    /** Gives up captured wildcards, as {@code var} would, so that equal types compare equal. */
    private TypeMirror denotable(TypeMirror type) {
        WritableType denotation = new WritableType(type, at, semantics);
        return denotation.isExact() || !JavaTypes.isKnown(type) ? denotation.type() : type;
    }

    private ValueDomain domainOf(TypeMirror type) {
        return domainOf(type, SpanClass.isConfined(type));
    }

    private ValueDomain domainOf(TypeMirror type, boolean isNeverNull) {
        if (type.getKind().isPrimitive()) {
            return ScalarNumbering.domainOf(type.getKind());
        }
        if (SpanClass.isVariant(type) || !JavaTypes.isKnown(type)) {
            return new ValueDomain.Reference(List.of(erased.object()), Set.of(), ValueDomain.Nullness.NULLABLE);
        }
        List<TestedType> bounds = List.copyOf(erased.bounds(type));
        return domains.computeIfAbsent(List.of(bounds, type.toString(), isNeverNull),
                key -> new ValueDomain.Reference(bounds, casts.impossibleSubtypes(type),
                        isNeverNull ? ValueDomain.Nullness.NEVER_NULL : ValueDomain.Nullness.NULLABLE));
    }
}
