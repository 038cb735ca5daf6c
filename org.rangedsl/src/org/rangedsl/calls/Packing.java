package org.rangedsl.calls;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.lowering.Conversions;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.spans.SpanClass;
import org.rangedsl.typing.Denotation;
import org.rangedsl.typing.JavaTypes;

/**
 * Gathers the last arguments of a call into the collection that its {@code params} parameter takes.
 *
 * <pre>
 * sum(1, 2)
 * sum(ReadOnlyIntSpan.pack(1, 2))
 * </pre>
 */
public final class Packing {
    private final ResolvedCall.Expansion expansion;
    private final List<XExpression> elements;
    private final EObject at;
    private final JavaWriter out;

    /** Marks the collection in the sketch, where javac infers its type. */
    private record Packed(EObject at) {
    }

    private Packing(ResolvedCall.Expansion expansion, List<XExpression> elements, EObject at, JavaWriter out) {
        this.expansion = expansion;
        this.elements = elements;
        this.at = at;
        this.out = out;
    }

    /** The arguments as Java takes them, without parentheses. */
    public static Code arguments(ResolvedCall call, List<XExpression> arguments, EObject at, JavaWriter out) {
        int fixed = call.expansion().map(ResolvedCall.Expansion::from).orElse(arguments.size());
        List<Code> codes = new ArrayList<>(out.codes(arguments.subList(0, fixed)));
        call.expansion().map(expansion -> new Packing(expansion, arguments.subList(fixed, arguments.size()), at, out))
                .map(packing -> out.phase() == JavaWriter.Phase.SKETCH ? packing.sketch(call).marked(new Packed(at))
                        : packing.lower()).ifPresent(codes::add);
        return Code.join(", ", codes);
    }

    private Code sketch(ResolvedCall call) {
        Code values = Code.join(", ", out.codes(elements));
        if (!JavaTypes.mentions(expansion.collection(), call.method().inferred())) {
            Code element = out.type(expansion.element(), at);
            return StandIns.typed(expansion.collection(), at, out, expansion.element().getKind().isPrimitive()
                    ? Code.format("new %s[] {%s}", element, values)
                    : Code.format("java.util.Arrays.<%s>asList(%s)", element, values));
        }
        String method = switch (expansion.kind()) {
            case READ_ONLY_SPAN -> "readOnlySpan";
            case SPAN -> "span";
            case ARRAY -> "array";
            case LIST -> "list";
            case COLLECTION -> "collection";
            case ITERABLE -> "iterable";
        };
        // A leading null keeps a lone array from being taken for all the elements.
        return elements.isEmpty() ? StandIns.call(method) : StandIns.call(method, Code.text("null"), values);
    }

    private Code lower() {
        TypeMirror collection = out.semantics().typeAt(new Packed(at)).orElse(expansion.collection());
        TypeMirror element = expansion.kind().elementOf(collection, at, out.semantics());
        Code values = Code.join(", ", out.codes(elements));
        boolean exact = new Denotation(element, at, out.semantics()).isExact();
        if (expansion.kind() == ParamsKind.ARRAY && exact && isReifiable(element)) {
            return Code.format("new %s[] {%s}", out.type(element, at), values);
        }
        if (elements.size() == 1 && couldBeWholeArray(elements.get(0), element)) {
            values = Code.format("(%s) (%s)", out.type(element, at), values);
        }
        boolean generic = SpanClass.of(collection).map(SpanClass::isGeneric).orElse(true);
        Code typeArgument = generic && exact && !JavaTypes.anyPart(element, Denotation::isCaptured)
                ? Code.format("<%s>", out.type(element, at)) : Code.EMPTY;
        if (expansion.kind().isSpan()) {
            return Code.format("%s.%spack(%s)", out.type(JavaTypes.nameOf(collection), at), typeArgument, values);
        }
        return Code.format("%s.%s%s(%s)", out.type(SpanClass.FLAT + "Packed", at), typeArgument,
                expansion.kind() == ParamsKind.ARRAY ? "array" : "list", values);
    }

    /** Whether an array of a type can be created, and its class named, without a warning. */
    public static boolean isReifiable(TypeMirror type) {
        return !JavaTypes.anyPart(type, part -> part.getKind() == TypeKind.TYPEVAR
                || part.getKind() == TypeKind.WILDCARD || part.getKind() == TypeKind.DECLARED
                && (!((DeclaredType) part).getTypeArguments().isEmpty()
                        || !isReifiable(((DeclaredType) part).getEnclosingType())));
    }

    private boolean couldBeWholeArray(XExpression value, TypeMirror element) {
        TypeKind kind = Conversions.isFunction(value) ? TypeKind.DECLARED : out.convertedType(value).getKind();
        return kind == TypeKind.NULL || kind == TypeKind.ARRAY && element.getKind() != TypeKind.ARRAY;
    }
}
