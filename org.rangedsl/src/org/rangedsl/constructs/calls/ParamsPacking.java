package org.rangedsl.constructs.calls;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.constructs.spans.ParamsKind;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Call;
import org.rangedsl.ir.Node.Arguments;
import org.rangedsl.ir.Origin;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.InferredTypes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/**
 * Gathers the last arguments of a call into the collection that its {@code params} parameter takes.
 *
 * <pre>
 * sum(1, 2)
 * sum(ReadOnlyIntSpan.pack(1, 2))
 * </pre>
 */
public final class ParamsPacking {

    private final ResolvedCall call;
    private final ResolvedCall.Expansion expansion;
    private final List<XExpression> elements;
    private final EObject at;

    /** Marks the collection in the sketch, where javac infers its type. */
    private record Packed(EObject at) {
    }

    private ParamsPacking(ResolvedCall call, List<XExpression> arguments, EObject at) {
        this.call = call;
        this.expansion = require(call.expansion(), "the arguments that are packed");
        this.elements = arguments.subList(expansion.from(), arguments.size());
        this.at = at;
    }

    /** The sketch of the arguments of a call that has no list of its own, without parentheses. */
    public static Code sketch(ResolvedCall call, List<XExpression> arguments, EObject at, JavaWriter out) {
        OverloadPinning pinning = pinning(call, at, out.semantics());
        List<Code> codes = new ArrayList<>();
        for (int i = 0; i < unpacked(call, arguments); i++) {
            codes.add(pinning.sketch(arguments.get(i), call.targets().get(i), out));
        }
        if (call.expansion().isPresent()) {
            ParamsPacking packing = new ParamsPacking(call, arguments, at);
            codes.add(packing.sketch(Code.join(", ", out.codes(packing.elements)), out));
        }
        return Code.join(", ", codes);
    }

    public static Arguments lower(ResolvedCall call, List<XExpression> arguments, EObject at, Lowering out) {
        OverloadPinning pinning = pinning(call, at, out.semantics());
        List<Expression> values = IntStream.range(0, arguments.size()).mapToObj(index ->
                index < unpacked(call, arguments) ? pinning.lower(arguments.get(index), call.targets().get(index), out)
                        : out.value(arguments.get(index))).toList();
        Arguments all = new Arguments(values, Origin.of(at));
        return call.expansion().isEmpty() ? all : new ParamsPacking(call, arguments, at).pack(all, out);
    }

    private static OverloadPinning pinning(ResolvedCall call, EObject at, Semantics semantics) {
        boolean isOverloaded = semantics.members().methods(call.method().element().getEnclosingElement().asType(),
                call.method().name(), at).size() > 1;
        return new OverloadPinning(call, at, semantics,
                isOverloaded ? OverloadPinning.Strength.EXACT : OverloadPinning.Strength.NONE);
    }

    private static int unpacked(ResolvedCall call, List<XExpression> arguments) {
        return call.expansion().map(ResolvedCall.Expansion::from).orElse(arguments.size());
    }

    /** The sketch of a list of arguments. */
    static Code sketch(OverloadPinning pinning, ArgumentList list, JavaWriter out) {
        ResolvedCall call = pinning.call();
        List<XExpression> arguments = list.getValues();
        Function<EObject, Code> pinned = part ->
                pinning.sketch((XExpression) part, call.targets().get(arguments.indexOf(part)), out);
        if (call.expansion().isEmpty()) {
            return out.copy(list, pinned);
        }
        ParamsPacking packing = new ParamsPacking(call, arguments, list);
        Region whole = Nodes.region(list);
        int end = arguments.isEmpty() ? whole.start() + 1 : Nodes.region(arguments.get(arguments.size() - 1)).end();
        int start = packing.elements.isEmpty() ? end : Nodes.region(packing.elements.get(0)).start();
        Code head = out.copy(list, new Region(whole.start(), start), pinned);
        Code collection = packing.sketch(out.copy(list, new Region(start, end), out::code), out);
        return Code.of(head, Code.text(packing.elements.isEmpty() && !arguments.isEmpty() ? ", " : ""),
                pinning.infersElementAlone() ? StandIns.alone(collection) : collection,
                new Code.Copy(new Region(end, whole.end())));
    }

    /** A list of arguments, with its comments and its line breaks. */
    static Arguments lower(OverloadPinning pinning, ArgumentList list, Lowering out) {
        ResolvedCall call = pinning.call();
        Iterator<TypeMirror> targets = call.targets().subList(0, unpacked(call, list.getValues())).iterator();
        Arguments all = (Arguments) out.copy(list, part -> targets.hasNext()
                ? pinning.lower((XExpression) part, targets.next(), out) : out.node(part));
        return call.expansion().isEmpty() ? all : new ParamsPacking(call, list.getValues(), list).pack(all, out);
    }

    private Code sketch(Code values, JavaWriter out) {
        if (SpanClass.of(expansion.collection()).filter(span -> !span.isGeneric()).isPresent()
                || expansion.element().getKind().isPrimitive()) {
            return StandIns.typed(expansion.collection(), at, out,
                    Code.format("new %s[] {%s}", out.type(expansion.element(), at), values)).marked(new Packed(at));
        }
        boolean isInferred = JavaTypes.mentions(expansion.collection(), call.method().inferred())
                || !out.names().canWrite(expansion.element(), at);
        // A leading null keeps a lone array from being taken for all the elements.
        return Code.format("%s.%s.%s%s(%s)", StandIns.PACKAGE, StandIns.CLASS,
                isInferred ? "" : Code.format("<%s>", out.type(expansion.element(), at)), factory(),
                elements.isEmpty() ? "" : Code.format("null, %s", values)).marked(new Packed(at));
    }

    private String factory() {
        return expansion.kind() == ParamsKind.READ_ONLY_SPAN ? "readOnlySpan"
                : expansion.kind().name().toLowerCase(Locale.ROOT);
    }

    /** The text between the elements goes with them. */
    private Arguments pack(Arguments all, Lowering out) {
        int from = expansion.from();
        int size = all.parts().size();
        List<Code> gaps = all.origin().gaps();
        List<Expression> values = new ArrayList<>(all.parts().subList(0, from));
        values.add(collection(all.parts().subList(from, size), gaps.isEmpty() || from == size
                ? Collections.nCopies(Math.max(size - from - 1, 0), Code.text(", ")) : gaps.subList(from + 1, size),
                out));
        if (gaps.isEmpty() || size == 0) {
            return new Arguments(values, all.origin().withoutLayout());
        }
        List<Code> outer = new ArrayList<>(gaps.subList(0, from));
        outer.addAll(List.of(from == size ? Code.text(", ") : gaps.get(from), gaps.get(size)));
        return new Arguments(values, all.origin().withLayout(outer));
    }

    private Expression collection(List<Expression> values, List<Code> separators, Lowering out) {
        Builder make = out.at(at);
        TypeMirror collection = out.semantics().typeAt(new Packed(at)).orElse(expansion.collection());
        TypeMirror element = expansion.kind().elementOf(collection, out.semantics());
        boolean canWrite = make.canWrite(element);
        if (expansion.kind() == ParamsKind.ARRAY && canWrite && JavaTypes.isReifiable(element)) {
            return new Call(Expression.NONE, Code.format("new %s[] ", make.typeName(element)),
                    between("{", values, separators, "}", make), Expression.NONE, Optional.empty(), collection,
                    make.origin());
        }
        boolean couldBeArray = values.size() == 1 && !element.getKind().isPrimitive() && couldBeArray(out.semantics());
        Arguments each = between("(", couldBeArray ? List.of(make.targeted(element, values.get(0))) : values,
                separators, ")", make);
        boolean isGeneric = SpanClass.of(collection).map(SpanClass::isGeneric).orElse(true);
        String typeArgument = isGeneric ? out.names().typeArguments(List.of(element), at) : "";
        return expansion.kind().isSpan()
                ? make.callStatic(JavaTypes.nameOf(collection), typeArgument, "pack", collection, each)
                : make.callStatic(RuntimeTypes.PACKING, typeArgument, factory(), collection, each);
    }

    private static Arguments between(String open, List<Expression> values, List<Code> separators, String close,
            Builder make) {
        List<Code> gaps = new ArrayList<>(List.of(Code.text(values.isEmpty() ? open + close : open)));
        gaps.addAll(separators);
        gaps.addAll(values.isEmpty() ? List.of() : List.of(Code.text(close)));
        return new Arguments(values, make.origin().withLayout(gaps));
    }

    /** Whether Java could take a lone element for the array of all. */
    private boolean couldBeArray(Semantics semantics) {
        return ConversionFinder.leaves(elements.get(0), semantics).stream().allMatch(leaf ->
                !ConversionFinder.isFunction(leaf) && ConversionFinder.of(semantics).at(leaf, semantics).isEmpty()
                && (InferredTypes.infersClass(leaf, semantics) || semantics.typeOf(leaf).filter(type ->
                        type.getKind() == TypeKind.NULL || JavaTypes.upperBound(type).getKind() == TypeKind.ARRAY)
                        .isPresent()));
    }
}
