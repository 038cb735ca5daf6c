package org.rangedsl.constructs.patterns.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.matching.model.Pattern;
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
    private final Binding binding;
    private final PatternBinder patterns;
    private final Semantics semantics;
    private final ErasedTypes erased;
    private final Casts casts;

    StructureBinder(Binding binding, PatternBinder patterns) {
        this.binding = binding;
        this.patterns = patterns;
        this.semantics = binding.semantics();
        this.erased = ErasedTypes.in(semantics);
        this.casts = new Casts(semantics, binding.node());
    }

    Bound bind(StructuralPattern pattern, Input.Single input) {
        TypeRef reference = pattern.getType();
        TypeMirror written = reference == null ? null : typeOf(pattern).orElse(null);
        if (reference != null && (written == null || semantics.types().lacksSupertype(written)
                || !isTestable(reference, written, input))) {
            return new Bound(binding.unknown(), input);
        }
        TypeMirror type = written == null ? unwrapped(input) : narrow(input, written);
        List<Pattern> all = new ArrayList<>();
        all.add(isWholeVariant(input, written) ? Pattern.ANY : test(input, type));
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
            boolean asWritten = written != null && !(Casts.isRaw(written) && PatternSyntax.hasClauses(pattern));
            all.add(binding.declare(pattern.getVariable(), asWritten ? written : type,
                    Optional.ofNullable(asWritten ? reference : null)));
        }
        return new Bound(new Pattern.And(all), input.narrowedTo(type));
    }

    Pattern bindDesignation(TupleDesignation designation, Input.Single input) {
        TypeMirror type = unwrapped(input);
        return Pattern.and(test(input, type), bindPositional(designation, designation.getElements(), type));
    }

    private Optional<TypeMirror> typeOf(StructuralPattern pattern) {
        Optional<TypeRef> name = PatternSyntax.bareName(pattern);
        Optional<TypeMirror> known = semantics.typeOf(pattern.getType());
        return name.isEmpty() ? known : known.or(() -> Names.type(name.get(), semantics).map(element ->
                element instanceof TypeElement ? semantics.types().mirrors().erasure(element.asType())
                        : element.asType()));
    }

    private TypeMirror unwrapped(Input.Single input) {
        return SpanClass.isVariant(input.type()) ? Bound.seenAs(input, semantics) : input.type();
    }

    private static boolean isWholeVariant(Input.Single input, TypeMirror written) {
        return SpanClass.isVariant(input.type()) && SpanClass.isVariant(written);
    }

    private Pattern test(Input.Single input, TypeMirror type) {
        return input.isPrimitive() ? Pattern.ANY : new Pattern.And(
                erased.bounds(type).stream().<Pattern>map(Pattern.Instance::new).toList());
    }

    private boolean isTestable(TypeRef reference, TypeMirror written, Input.Single input) {
        TypeMirror source = Bound.seenAs(input, semantics);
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
            semantics.error(reference, DiagnosticCode.SPAN_ESCAPE, Unpacking.escape(source, target, semantics));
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
    private TypeMirror narrow(Input.Single input, TypeMirror written) {
        return Casts.isRaw(written) ? casts.narrow(Bound.seenAs(input, semantics), erased.of(written)) : written;
    }

    private Pattern bindPositional(EObject pattern, List<? extends EObject> elements, TypeMirror type) {
        Parts.Positional positional = binding.parts().positional(type).stream()
                .filter(each -> each.parts().size() == elements.size()).findFirst().orElse(null);
        if (positional == null) {
            return binding.error(pattern, DiagnosticCode.NOT_DECONSTRUCTIBLE,
                    binding.parts().explain(type, elements.size()));
        }
        List<Pattern> all = new ArrayList<>();
        elements.forEach(element -> all.add(patterns.bindPart(element, positional.parts().get(all.size()))));
        return positional.call().<Pattern>map(call -> binding.look(call.part(), new Pattern.And(all)))
                .orElse(new Pattern.And(all));
    }

    private Pattern bindProperty(PropertyEntry entry, int depth, TypeMirror type) {
        PropertyName name = entry.getPath().get(depth);
        Part part = binding.parts().property(type, name.getName()).orElse(null);
        if (part == null) {
            return binding.error(name, DiagnosticCode.PATTERN_UNKNOWN_PROPERTY, semantics.describe(type)
                    + " has no accessible property '" + name.getName() + "': no such method, getter or field");
        }
        if (depth + 1 == entry.getPath().size() || !JavaTypes.isKnown(part.type())) {
            return patterns.bindPart(entry.getPattern(), part);
        }
        Input.Single inner = Input.Single.of(part);
        return binding.look(part,
                Pattern.and(test(inner, unwrapped(inner)), bindProperty(entry, depth + 1, unwrapped(inner))));
    }

    private Pattern bindList(ListClause list, TypeMirror type) {
        List<org.rangedsl.model.Pattern> elements = spliced(list);
        List<SlicePattern> slices = elements.stream().filter(SlicePattern.class::isInstance)
                .map(SlicePattern.class::cast).toList();
        if (slices.size() > 1) {
            return binding.error(slices.get(1), DiagnosticCode.SYNTAX, "a list pattern can have only one '..'");
        }
        ListParts sequence = ListParts.of(type, list, binding).orElse(null);
        if (sequence == null) {
            return binding.unknown();
        }
        int before = slices.isEmpty() ? elements.size() : elements.indexOf(slices.get(0));
        int after = elements.size() - before - slices.size();
        List<Pattern> prefix = IntStream.range(0, before)
                .mapToObj(at -> inner(elements.get(at), sequence.element(at))).toList();
        Optional<Pattern> slice = slices.stream().findFirst().map(dots ->
                dots.getPattern() == null || dots.getPattern() instanceof DiscardPattern ? Pattern.ANY
                        : sequence.canSlice(dots) ? inner(dots.getPattern(), sequence.slice(before, after))
                        : binding.unknown());
        List<Pattern> suffix = IntStream.range(-after, 0)
                .mapToObj(at -> inner(elements.get(elements.size() + at), sequence.element(at))).toList();
        return new Pattern.Elements(sequence, prefix, slice, suffix);
    }

    /** {@code [a, .. [b, c]]} is {@code [a, b, c]}, which needs no slice and can be analysed. */
    private static List<org.rangedsl.model.Pattern> spliced(ListClause list) {
        boolean oneSlice = list.getElements().stream().filter(SlicePattern.class::isInstance).count() == 1;
        return list.getElements().stream().flatMap(element -> oneSlice && element instanceof SlicePattern dots
                && dots.getPattern() instanceof StructuralPattern inner && inner.getList() != null
                && inner.getType() == null && inner.getVariable() == null ? spliced(inner.getList()).stream()
                : Stream.of(element)).toList();
    }

    private Pattern inner(EObject pattern, Part part) {
        return patterns.bindPart(pattern, part) instanceof Pattern.Part bound ? bound.pattern() : Pattern.ANY;
    }
}
