package org.rangedsl.constructs.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.constructs.spans.ParamsKind;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.InferredTypes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SourceSite;
import org.rangedsl.typing.WritableType;

/**
 * Gathers the last arguments of a call into the collection that its {@code params} parameter takes.
 *
 * <pre>
 * sum(1, 2)
 * sum(ReadOnlyIntSpan.pack(1, 2))
 * </pre>
 */
public final class ParamsPacking {
    private final ResolvedCall.Expansion expansion;
    private final boolean isInferred;
    private final List<XExpression> elements;
    private final EObject at;
    private final JavaWriter out;

    /** Marks the collection in the sketch, where javac infers its type. */
    private record Packed(EObject at) {
    }

    private ParamsPacking(ResolvedCall call, List<XExpression> arguments, EObject at, JavaWriter out) {
        this.expansion = call.expansion().orElseThrow();
        this.isInferred = JavaTypes.mentions(expansion.collection(), call.method().inferred())
                || !WritableType.canWrite(expansion.element(), new SourceSite(at, out.semantics()));
        this.elements = arguments.subList(expansion.from(), arguments.size());
        this.at = at;
        this.out = out;
    }

    /** The arguments of a call that has no list of its own, without parentheses. */
    public static Code arguments(ResolvedCall call, List<XExpression> arguments, EObject at, JavaWriter out) {
        boolean isOverloaded = out.semantics().members().methods(call.method().element().getEnclosingElement()
                .asType(), call.method().name(), at).size() > 1;
        OverloadPinning pinning = new OverloadPinning(call, at, out.semantics(),
                isOverloaded ? OverloadPinning.Strength.EXACT : OverloadPinning.Strength.NONE);
        List<Code> codes = new ArrayList<>();
        for (int i = 0; i < call.expansion().map(ResolvedCall.Expansion::from).orElse(arguments.size()); i++) {
            codes.add(pinning.apply(arguments.get(i), call.targets().get(i), out));
        }
        if (call.expansion().isPresent()) {
            ParamsPacking packing = new ParamsPacking(call, arguments, at, out);
            codes.add(packing.around(Code.join(", ", out.codes(packing.elements))));
        }
        return Code.join(", ", codes);
    }

    /** A list of arguments with its parentheses, its comments and its line breaks. */
    static Code inPlace(OverloadPinning pinning, ArgumentList list, JavaWriter out) {
        ResolvedCall call = pinning.call();
        List<XExpression> arguments = list.getValues();
        Function<EObject, Code> pinned = part ->
                pinning.apply((XExpression) part, call.targets().get(arguments.indexOf(part)), out);
        if (call.expansion().isEmpty()) {
            return out.copy(list, pinned);
        }
        ParamsPacking packing = new ParamsPacking(call, arguments, list, out);
        Region whole = Nodes.region(list);
        int end = arguments.isEmpty() ? whole.start() + 1 : Nodes.region(arguments.get(arguments.size() - 1)).end();
        int start = packing.elements.isEmpty() ? end : Nodes.region(packing.elements.get(0)).start();
        Code head = out.copy(list, new Region(whole.start(), start), pinned);
        Code collection = packing.around(out.copy(list, new Region(start, end), out::code));
        if (out.isSketch() && pinning.infersElementAlone()) {
            collection = StandIns.alone(collection);
        }
        return Code.of(head, Code.text(packing.elements.isEmpty() && !arguments.isEmpty() ? ", " : ""), collection,
                new Code.Copy(new Region(end, whole.end())));
    }

    private Code around(Code values) {
        return out.isSketch() ? sketch(values).marked(new Packed(at)) : lower(values);
    }

    private Code sketch(Code values) {
        if (SpanClass.of(expansion.collection()).filter(span -> !span.isGeneric()).isPresent()
                || expansion.element().getKind().isPrimitive()) {
            return StandIns.typed(expansion.collection(), at, out,
                    Code.format("new %s[] {%s}", out.type(expansion.element(), at), values));
        }
        // A leading null keeps a lone array from being taken for all the elements.
        return Code.format("%s.%s.%s%s(%s)", StandIns.PACKAGE, StandIns.CLASS,
                isInferred ? "" : Code.format("<%s>", out.type(expansion.element(), at)), factory(),
                elements.isEmpty() ? "" : Code.format("null, %s", values));
    }

    private String factory() {
        return expansion.kind() == ParamsKind.READ_ONLY_SPAN ? "readOnlySpan"
                : expansion.kind().name().toLowerCase(Locale.ROOT);
    }

    private Code lower(Code values) {
        TypeMirror collection = out.semantics().typeAt(new Packed(at)).orElse(expansion.collection());
        TypeMirror element = expansion.kind().elementOf(collection, out.semantics());
        boolean canWrite = WritableType.canWrite(element, new SourceSite(at, out.semantics()));
        if (expansion.kind() == ParamsKind.ARRAY && canWrite && JavaTypes.isReifiable(element)) {
            return Code.format("new %s[] {%s}", out.type(element, at), values);
        }
        Code each = elements.size() == 1 && !element.getKind().isPrimitive() ? asElement(values, element) : values;
        boolean generic = SpanClass.of(collection).map(SpanClass::isGeneric).orElse(true);
        Code typeArgument = generic && canWrite ? Code.format("<%s>", out.type(element, at)) : Code.EMPTY;
        if (expansion.kind().isSpan()) {
            return Code.format("%s.%spack(%s)", out.qualifier(JavaTypes.nameOf(collection), at), typeArgument, each);
        }
        return Code.format("%s.%s%s(%s)", out.qualifier(SpanClass.FLAT + "Packed", at), typeArgument, factory(), each);
    }

    /** Keeps Java from taking a lone element for the array of all. */
    private Code asElement(Code code, TypeMirror element) {
        Semantics semantics = out.semantics();
        XExpression value = elements.get(0);
        boolean couldBeArray = ConversionFinder.leaves(value, semantics).stream().allMatch(leaf ->
                !ConversionFinder.isFunction(leaf) && ConversionFinder.of(semantics).at(leaf, semantics).isEmpty()
                && (InferredTypes.infersClass(leaf, semantics) || semantics.typeOf(leaf).filter(type ->
                        type.getKind() == TypeKind.NULL || JavaTypes.upperBound(type).getKind() == TypeKind.ARRAY)
                        .isPresent()));
        return couldBeArray ? out.targeted(element, code, at) : code;
    }
}
