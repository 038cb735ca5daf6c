package org.rangedsl.constructs.patterns.bind;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.matching.model.ResolvedPattern;
import org.rangedsl.model.DiscardPattern;
import org.rangedsl.model.ListClause;
import org.rangedsl.model.PropertyEntry;
import org.rangedsl.model.PropertyName;
import org.rangedsl.model.SlicePattern;
import org.rangedsl.model.StructuralPattern;
import org.rangedsl.model.TupleDesignation;
import org.rangedsl.model.TypeRef;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/** Binds type, positional, property and list patterns. */
final class StructureBinder {
    private final MatchBinding binding;
    private final PatternBinder patterns;
    private final Semantics semantics;
    private final ErasedTypeTable erased;
    private final NarrowingRules casts;
    /** The patterns that stand directly inside a record pattern. */
    private final Set<EObject> components = new HashSet<>();

    StructureBinder(MatchBinding binding, PatternBinder patterns) {
        this.binding = binding;
        this.patterns = patterns;
        this.semantics = binding.semantics();
        this.erased = ErasedTypeTable.in(semantics);
        this.casts = new NarrowingRules(semantics, binding.node());
    }

    BoundPattern bind(StructuralPattern pattern, PatternInput.Single input) {
        TypeRef reference = pattern.getType();
        TypeMirror written = reference == null ? null : typeOf(pattern).orElse(null);
        if (reference != null && (written == null || semantics.types().lacksSupertype(written)
                || !isTestable(reference, written, input))) {
            return new BoundPattern(binding.unknown(), input);
        }
        TypeMirror type = written == null ? unwrapped(input) : narrow(input, written);
        List<ResolvedPattern> all = new ArrayList<>();
        all.add(isWholeVariant(input, written) || takesNull(pattern, written, input) ? ResolvedPattern.ANY
                : test(input, type));
        if (pattern.getPositional() != null) {
            all.add(bindPositional(pattern, pattern.getPositional().getElements(), type));
        }
        if (pattern.getProperties() != null) {
            pattern.getProperties().getEntries().forEach(entry -> all.add(bindProperty(entry, 0, type)));
        }
        if (pattern.getList() != null) {
            all.add(bindList(pattern.getList(), type));
        }
        if (pattern.getVariable() != null) {
            // As in Java, a raw type stays raw in a plain type pattern, and is inferred in one with parts.
            boolean asWritten = written != null
                    && !(NarrowingRules.isRaw(written) && PatternSyntax.hasClauses(pattern));
            all.add(binding.declare(pattern.getVariable(), asWritten ? written : type,
                    Optional.ofNullable(asWritten ? reference : null)));
        }
        return new BoundPattern(new ResolvedPattern.And(all), input.narrowedTo(type));
    }

    ResolvedPattern bindDesignation(TupleDesignation designation, PatternInput.Single input) {
        TypeMirror type = unwrapped(input);
        return ResolvedPattern.and(test(input, type), bindPositional(designation, designation.getElements(), type));
    }

    /** In Java, a type pattern that covers the type of a record's component needs no test, and so matches null. */
    private boolean takesNull(StructuralPattern pattern, TypeMirror written, PatternInput.Single input) {
        boolean covers = components.contains(pattern) && written != null && !PatternSyntax.hasClauses(pattern)
                && !input.isPrimitive() && !written.getKind().isPrimitive() && !SpanClass.isVariant(input.type())
                && erased.bounds(written).stream().allMatch(bound -> erased.implies(input.type(), bound));
        if (covers) {
            binding.javaNulls().add(pattern);
        }
        return covers && binding.followsJava();
    }

    private Optional<TypeMirror> typeOf(StructuralPattern pattern) {
        Optional<TypeRef> name = PatternSyntax.bareName(pattern);
        Optional<TypeMirror> known = semantics.typeOf(pattern.getType());
        return name.isEmpty() ? known : known.or(() -> PatternNames.type(name.get(), semantics).map(element ->
                element instanceof TypeElement ? semantics.types().mirrors().erasure(element.asType())
                        : element.asType()));
    }

    private TypeMirror unwrapped(PatternInput.Single input) {
        return SpanClass.isVariant(input.type()) ? BoundPattern.seenAs(input, semantics) : input.type();
    }

    private static boolean isWholeVariant(PatternInput.Single input, TypeMirror written) {
        return SpanClass.isVariant(input.type()) && SpanClass.isVariant(written);
    }

    private ResolvedPattern test(PatternInput.Single input, TypeMirror type) {
        return input.isPrimitive() ? ResolvedPattern.ANY : new ResolvedPattern.And(
                erased.bounds(type).stream().<ResolvedPattern>map(ResolvedPattern.Instance::new).toList());
    }

    private boolean isTestable(TypeRef reference, TypeMirror written, PatternInput.Single input) {
        TypeMirror source = BoundPattern.seenAs(input, semantics);
        TypeMirror target = semantics.types().boxed(written);
        boolean possible = written.getKind() != TypeKind.VOID && !SpanClass.gainsWrites(source, target)
                && (input.isPrimitive()
                ? semantics.types().mirrors().isAssignable(source, target)
                : input.type().getKind() == TypeKind.TYPEVAR || casts.isPossible(source, target));
        if (!possible) {
            semantics.error(reference, DiagnosticCode.PATTERN_INCOMPATIBLE, "a value of type "
                    + semantics.describe(input.type()) + " can never be of type " + semantics.describe(written));
            return false;
        }
        if (SpanClass.isConfined(source) && !SpanClass.isConfined(target)) {
            semantics.error(reference, DiagnosticCode.SPAN_ESCAPE,
                    BoundDeconstruction.escape(source, target, semantics));
            return false;
        }
        if (!casts.isChecked(source, target)) {
            semantics.error(reference, DiagnosticCode.PATTERN_UNCHECKED, "whether a value of type "
                    + semantics.describe(input.type()) + " is of type " + semantics.describe(written)
                    + " cannot be tested at run time, since type arguments are erased");
            return false;
        }
        return true;
    }

    /** The type that the clauses see: the written one, with the type arguments that the input implies. */
    private TypeMirror narrow(PatternInput.Single input, TypeMirror written) {
        return NarrowingRules.isRaw(written) ? casts.narrow(BoundPattern.seenAs(input, semantics), erased.of(written))
                : written;
    }

    private ResolvedPattern bindPositional(EObject pattern, List<? extends EObject> elements, TypeMirror type) {
        PartFinder.Positional positional = binding.parts().positional(type).stream()
                .filter(each -> each.parts().size() == elements.size()).findFirst().orElse(null);
        if (positional == null) {
            return binding.error(pattern, DiagnosticCode.NOT_DECONSTRUCTIBLE,
                    binding.parts().explain(type, elements.size()));
        }
        elements.stream().filter(element -> positional.isRecord()).forEach(element -> components.add(
                element instanceof org.rangedsl.model.Pattern inner ? PatternSyntax.withoutParentheses(inner)
                        : element));
        List<ResolvedPattern> all = new ArrayList<>();
        elements.forEach(element -> all.add(patterns.bindPart(element, positional.parts().get(all.size()))));
        return positional.call().<ResolvedPattern>map(call -> binding.look(call.part(), new ResolvedPattern.And(all)))
                .orElse(new ResolvedPattern.And(all));
    }

    private ResolvedPattern bindProperty(PropertyEntry entry, int depth, TypeMirror type) {
        PropertyName name = entry.getPath().get(depth);
        ValuePart part = binding.parts().property(type, name.getName()).orElse(null);
        if (part == null) {
            return binding.error(name, DiagnosticCode.PATTERN_UNKNOWN_PROPERTY, semantics.describe(type)
                    + " has no accessible property '" + name.getName() + "': no such method, getter or field");
        }
        if (depth + 1 == entry.getPath().size() || !JavaTypes.isKnown(part.type())) {
            return patterns.bindPart(entry.getPattern(), part);
        }
        PatternInput.Single inner = PatternInput.Single.of(part);
        return binding.look(part,
                ResolvedPattern.and(test(inner, unwrapped(inner)), bindProperty(entry, depth + 1, unwrapped(inner))));
    }

    private ResolvedPattern bindList(ListClause list, TypeMirror type) {
        List<org.rangedsl.model.Pattern> elements = spliced(list);
        List<SlicePattern> slices = elements.stream().filter(SlicePattern.class::isInstance)
                .map(SlicePattern.class::cast).toList();
        if (slices.size() > 1) {
            return binding.error(slices.get(1), DiagnosticCode.SYNTAX, "a list pattern can have only one '..'");
        }
        ListPartFinder sequence = ListPartFinder.of(type, list, binding).orElse(null);
        if (sequence == null) {
            return binding.unknown();
        }
        int before = slices.isEmpty() ? elements.size() : elements.indexOf(slices.get(0));
        int after = elements.size() - before - slices.size();
        List<ResolvedPattern> prefix = IntStream.range(0, before)
                .mapToObj(at -> inner(elements.get(at), sequence.element(at))).toList();
        Optional<ResolvedPattern> slice = slices.stream().findFirst().map(dots ->
                dots.getPattern() == null || dots.getPattern() instanceof DiscardPattern ? ResolvedPattern.ANY
                        : sequence.canSlice(dots) ? inner(dots.getPattern(), sequence.slice(before, after))
                        : binding.unknown());
        List<ResolvedPattern> suffix = IntStream.range(-after, 0)
                .mapToObj(at -> inner(elements.get(elements.size() + at), sequence.element(at))).toList();
        return new ResolvedPattern.Elements(sequence, prefix, slice, suffix);
    }

    /** {@code [a, .. [b, c]]} is {@code [a, b, c]}, which needs no slice and can be analysed. */
    private static List<org.rangedsl.model.Pattern> spliced(ListClause list) {
        boolean oneSlice = list.getElements().stream().filter(SlicePattern.class::isInstance).count() == 1;
        return list.getElements().stream().flatMap(element -> oneSlice && element instanceof SlicePattern dots
                && dots.getPattern() instanceof StructuralPattern inner && inner.getList() != null
                && inner.getType() == null && inner.getVariable() == null ? spliced(inner.getList()).stream()
                : Stream.of(element)).toList();
    }

    private ResolvedPattern inner(EObject pattern, ValuePart part) {
        return patterns.bindPart(pattern, part) instanceof ResolvedPattern.Part bound ? bound.pattern()
                : ResolvedPattern.ANY;
    }
}
