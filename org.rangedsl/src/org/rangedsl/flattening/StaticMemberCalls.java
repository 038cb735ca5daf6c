package org.rangedsl.flattening;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Call;
import org.rangedsl.ir.Expression.Constant;
import org.rangedsl.ir.Expression.Read;
import org.rangedsl.model.Lambda;
import org.rangedsl.typing.RuntimeTypes;

/**
 * Rewrites the use of a span's or a variant's members as calls of their static forms.
 *
 * <pre>
 * s.indexOf('=')
 * CharSpans.indexOf(s$base, s$offset, s$length, '=')
 * </pre>
 */
record StaticMemberCalls(Flattener flattener) {

    private static final Set<String> WITHOUT_STATIC_FORM = Set.of("base", "offset", "ref", "bits", "equals", "retained",
            "split", "lines");
    private static final Set<String> TEXT_BUILDER_METHODS = Set.of("chars", "utf8", "variant");

    Optional<Expression> rewrite(Call call, boolean isStatement) {
        if (FlatForms.isMember(call)) {
            return hasStaticForm(call, isStatement) ? Optional.of(staticForm(call, isStatement)) : Optional.empty();
        }
        if (!call.owner().startsWith(SpanClass.RUNTIME) || call.values().isEmpty()
                || !flattener.forms.isFlat(call.values().get(0))) {
            return Optional.empty();
        }
        Builder make = flattener.names.at(call);
        if (call.owner().equals(FlatShape.VARIANTS) && call.name().equals("refOf")) {
            List<Expression> parts = flattener.splitter.split(call.values().get(0), FlatShape.VARIANT);
            return Optional.of(parts.get(1) instanceof Read ? parts.get(0)
                    : flattener.splitter.helper(FlatShape.VARIANTS, "first", call.type(), parts, call));
        }
        boolean isLookUp = call.owner().equals(RuntimeTypes.TEXT_MAP);
        boolean takesParts = isLookUp || call.owner().endsWith("Span.Out") && isStatement
                || call.owner().endsWith(".TextBuilder") && TEXT_BUILDER_METHODS.contains(call.name());
        return FlatShape.of(call.parameterType(0)).filter(shape -> takesParts).map(shape -> {
            Expression receiver = flattener.value(call.receiver());
            List<Expression> values = new ArrayList<>(flattener.splitter.split(call.values().get(0), shape));
            call.values().stream().skip(1).forEach(value -> values.add(flattener.value(value)));
            return make.helper(receiver, (isLookUp ? ".table()." : ".") + call.name(), values, call.type());
        });
    }

    private boolean hasStaticForm(Call call, boolean isStatement) {
        if (WITHOUT_STATIC_FORM.contains(call.name()) || FlatForms.isView(call)
                || flattener.forms.shapeOf(call.receiver().type(), call).isEmpty()) {
            return false;
        }
        boolean storesVariant = call.name().equals("set") && call.owner().endsWith("VariantSpan");
        boolean gains = flattener.forms.isFlat(call.receiver())
                || call.values().stream().anyMatch(flattener.forms::isFlat);
        return gains && FlatForms.standsInStatement(call) && (!storesVariant || isStatement)
                && !CallRewriter.hasTry(call);
    }

    private Expression staticForm(Call call, boolean isStatement) {
        Builder make = flattener.names.at(call);
        FlatShape shape = flattener.forms.shapeOfFlat(call.receiver());
        List<Expression> parts = flattener.splitter.split(call.receiver(), shape);
        if (call.name().equals("length") && parts.stream().allMatch(Read.class::isInstance) && !isStatement
                && !(call.origin().node().eContainer() instanceof Lambda)) {
            return parts.get(2);
        }
        List<Expression> values = new ArrayList<>(parts);
        for (int index = 0; index < call.values().size(); index++) {
            Expression argument = call.values().get(index);
            values.addAll(partsExpected(call.parameterType(index)).map(own -> flattener.splitter.split(argument, own))
                    .orElseGet(() -> List.of(flattener.value(argument))));
        }
        if (!usesElementType(call)) {
            return flattener.splitter.helper(shape.staticsName(), call.name(), call.type(), values, call);
        }
        List<? extends TypeMirror> element = ((DeclaredType) call.receiver().type()).getTypeArguments();
        Expression typed = flattener.splitter.helper(shape.staticsName(),
                flattener.names.typeArguments(element, call.origin().node()) + call.name(), call.type(), values, call);
        // A conditional unboxes and promotes the result of `span.get(i)`, but not that of a generic method.
        return !CallRewriter.mayBePromoted(call, make) || element.get(0).getKind() != TypeKind.DECLARED ? typed
                : make.helper(new Constant(Code.format("%s.class", make.typeName(call.type())),
                        make.noType(TypeKind.NONE), make.origin()),
                        ".cast", List.of(typed), call.type());
    }

    /** Unlike a flattened variable, a member's parameter may be a span of a wildcard. */
    private static Optional<FlatShape> partsExpected(TypeMirror parameter) {
        return SpanClass.of(parameter).map(FlatShape::ofSpan).or(() -> FlatShape.of(parameter));
    }

    private static boolean usesElementType(Call call) {
        if (SpanClass.of(call.receiver().type()).filter(SpanClass::isGeneric).isEmpty()) {
            return false;
        }
        return switch (call.name()) {
            case "get", "set" -> true;
            case "toArray" -> call.values().isEmpty();
            case "sort" -> !call.values().isEmpty();
            default -> call.values().size() == 1 && call.parameterType(0).getKind() == TypeKind.TYPEVAR;
        };
    }
}
