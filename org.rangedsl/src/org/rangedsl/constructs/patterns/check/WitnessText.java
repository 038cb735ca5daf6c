package org.rangedsl.constructs.patterns.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.constructs.patterns.bind.ErasedType;
import org.rangedsl.constructs.patterns.bind.ErasedTypeTable;
import org.rangedsl.constructs.patterns.bind.MatchBinding;
import org.rangedsl.constructs.patterns.bind.NarrowingRules;
import org.rangedsl.constructs.patterns.bind.PartFinder;
import org.rangedsl.constructs.patterns.bind.PatternInput;
import org.rangedsl.constructs.patterns.bind.ScalarNumbering;
import org.rangedsl.constructs.patterns.bind.ValuePart;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.matching.model.FloatOrder;
import org.rangedsl.matching.model.Intervals;
import org.rangedsl.matching.model.ResolvedPattern;
import org.rangedsl.matching.plan.PlanCondition;
import org.rangedsl.typing.Semantics;

/** Spells a witness as a pattern that can be pasted into its switch. */
final class WitnessText {
    private final MatchBinding binding;
    private final Semantics semantics;
    private final ErasedTypeTable erased;

    WitnessText(MatchBinding binding) {
        this.binding = binding;
        this.semantics = binding.semantics();
        this.erased = ErasedTypeTable.in(semantics);
    }

    String of(ResolvedPattern witness) {
        return of(witness, binding.boundInput());
    }

    private String of(ResolvedPattern witness, PatternInput input) {
        if (input instanceof PatternInput.Single single) {
            return of(witness, single.type());
        }
        return ((PatternInput.Several) input).elements().stream()
                .map(element -> of(element instanceof PatternInput.Several ? witness
                : take(conjuncts(witness), element.part()),
                        element))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static List<ResolvedPattern> conjuncts(ResolvedPattern witness) {
        return new ArrayList<>(witness instanceof ResolvedPattern.And and ? and.operands() : List.of(witness));
    }

    /** Removes and returns what is said about a part. */
    private static ResolvedPattern take(List<ResolvedPattern> conjuncts, ValuePart part) {
        for (ResolvedPattern conjunct : conjuncts) {
            if (conjunct instanceof ResolvedPattern.Part found && found.accessor().key().equals(part.key())) {
                conjuncts.remove(conjunct);
                return found.pattern();
            }
        }
        return ResolvedPattern.ANY;
    }

    private String of(ResolvedPattern witness, TypeMirror input) {
        if (input.getKind().isPrimitive()) {
            return scalar(witness, input, input).orElse("_");
        }
        List<ResolvedPattern> rest = conjuncts(witness);
        List<String> texts = new ArrayList<>();
        TypeMirror seen = SpanClass.isVariant(input) ? erased.object().mirror() : input;
        for (ResolvedPattern conjunct : List.copyOf(rest)) {
            if (conjunct instanceof ResolvedPattern.Instance instance) {
                rest.remove(conjunct);
                texts.addAll(describe((ErasedType) instance.type(), seen, rest));
            }
        }
        rest.forEach(exception -> texts.addAll(exception instanceof ResolvedPattern.Not not
                ? List.of("not " + name(((ErasedType) ((ResolvedPattern.Instance) not.operand()).type()).mirror()))
                : List.of()));
        return texts.isEmpty() ? "_" : String.join(" and ", texts);
    }

    /** The patterns for one type of the value, with those of the parts in {@code rest} that the type has. */
    private List<String> describe(ErasedType tested, TypeMirror input, List<ResolvedPattern> rest) {
        boolean implied = erased.implies(input, tested);
        TypeMirror type = implied ? input : new NarrowingRules(semantics, binding.node()).narrow(input, tested);
        String name = name(tested.mirror());
        for (ResolvedPattern conjunct : rest) {
            if (conjunct instanceof ResolvedPattern.Part part && ((ValuePart) part.accessor())
                    .role() == ValuePart.Role.SCALAR) {
                rest.remove(conjunct);
                Optional<String> value = scalar(part.pattern(), ((ValuePart) part.accessor()).type(), input);
                boolean needsType = !implied && (value.isEmpty() || value.get().startsWith("not ") || isNarrow(type));
                return Stream.concat(needsType ? Stream.of(name) : Stream.empty(), value.stream()).toList();
            }
        }
        List<String> clauses = new ArrayList<>();
        String positional = positional(type, rest);
        List<String> properties = new ArrayList<>();
        for (ResolvedPattern conjunct : List.copyOf(rest)) {
            if (conjunct instanceof ResolvedPattern.Elements list && has(type, (ValuePart) list.sequence().length())) {
                rest.remove(conjunct);
                clauses.add(list(list));
            } else if (conjunct instanceof ResolvedPattern.Part found && found.accessor() instanceof ValuePart part
                    && has(type, part)
                    && (part.role() == ValuePart.Role.METHOD || part.role() == ValuePart.Role.HIDEABLE)) {
                rest.remove(conjunct);
                properties.add(part.name() + ": " + of(found.pattern(), part.type()));
            }
        }
        String head = (implied && positional.isEmpty() ? "" : name) + positional
                + (properties.isEmpty() ? "" : " { " + String.join(", ", properties) + " }");
        if (!head.isEmpty()) {
            clauses.add(0, head.strip());
        }
        return clauses;
    }

    private boolean has(TypeMirror type, ValuePart part) {
        return erased.implies(type, erased.of(part.receiver()));
    }

    /** Java has no literals of these types. */
    private boolean isNarrow(TypeMirror type) {
        return semantics.types().unboxed(type).map(TypeMirror::getKind)
                .filter(kind -> kind == TypeKind.BYTE || kind == TypeKind.SHORT).isPresent();
    }

    private String positional(TypeMirror type, List<ResolvedPattern> rest) {
        for (PartFinder.Positional way : binding.parts().positional(type)) {
            List<ResolvedPattern> parts = way.call().map(call -> conjuncts(take(rest, call.part()))).orElse(rest);
            boolean isRecord = erased.of(type).element().filter(each -> each.getKind() == ElementKind.RECORD)
                    .isPresent();
            if (way.call().isPresent() ? !parts.isEmpty() : isRecord && !way.parts().isEmpty()) {
                return way.parts().stream().map(part -> of(take(parts, part), part.type()))
                        .collect(Collectors.joining(", ", "(", ")"));
            }
        }
        return "";
    }

    private String list(ResolvedPattern.Elements list) {
        TypeMirror element = ((ValuePart) list.sequence().element(0)).type();
        return Stream.of(list.prefix().stream().map(each -> of(each, element)), list.slice().stream().map(each -> ".."),
                list.suffix().stream().map(each -> of(each, element))).flatMap(Function.identity())
                .collect(Collectors.joining(", ", "[", "]"));
    }

    /** Empty if the witness says nothing about the value. */
    private Optional<String> scalar(ResolvedPattern witness, TypeMirror type, TypeMirror input) {
        if (witness instanceof ResolvedPattern.Not not) {
            return ((ResolvedPattern.Within) not.operand()).ordinals().points().stream()
                    .map(ordinal -> "not " + literal(ordinal, type, input))
                    .reduce((left, right) -> left + " and " + right);
        }
        if (!(witness instanceof ResolvedPattern.Within within)) {
            return Optional.empty();
        }
        long low = within.ordinals().min();
        long high = within.ordinals().max();
        if (low == high) {
            return Optional.of(literal(low, type, input));
        }
        TypeKind kind = type.getKind();
        Intervals all = ScalarNumbering.domainOf(kind).values();
        Intervals ordered = kind == TypeKind.FLOAT || kind == TypeKind.DOUBLE ? all.minus(Intervals.of(FloatOrder.NAN))
                : all;
        List<String> bounds = new ArrayList<>();
        if (low > ordered.min() || high == ordered.max()) {
            bounds.add(binding.scalars().bound(PlanCondition.Relation.AT_LEAST, low, type, this::name).text());
        }
        if (high < ordered.max()) {
            bounds.add(binding.scalars().bound(PlanCondition.Relation.AT_MOST, high, type, this::name).text());
        }
        return Optional.of(String.join(" and ", bounds));
    }

    private String literal(long ordinal, TypeMirror type, TypeMirror input) {
        String literal = binding.scalars().literal(ordinal, type, this::name);
        boolean qualify = !binding.scalars().constantsOf(type).isEmpty() && erased.of(input) != erased.of(type);
        return qualify ? name(type) + "." + literal : literal;
    }

    /** A name that needs no new import. */
    private String name(TypeMirror type) {
        if (type.getKind() == TypeKind.ARRAY) {
            return name(((ArrayType) type).getComponentType()) + "[]";
        }
        if (type.getKind() != TypeKind.DECLARED) {
            return type.toString();
        }
        TypeElement element = (TypeElement) ((DeclaredType) type).asElement();
        String simple = element.getSimpleName().toString();
        if (semantics.scope().resolve(simple, binding.node()).filter(element::equals).isPresent()) {
            return simple;
        }
        return element.getEnclosingElement() instanceof TypeElement outer ? name(outer.asType()) + "." + simple
                : element.getQualifiedName().toString();
    }
}
