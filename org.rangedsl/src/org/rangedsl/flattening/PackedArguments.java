package org.rangedsl.flattening;

import java.util.List;
import java.util.Optional;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Call;
import org.rangedsl.typing.JavaTypes;

/** The expanded arguments of a {@code params} span: {@code ReadOnlyIntSpan.pack(a, b)}. */
record PackedArguments(Call call, SpanClass span) {

    static Optional<PackedArguments> at(Expression value, JavaTypes types) {
        return value.bare() instanceof Call call && FlatForms.isFactory(call, "pack")
                && FlatShape.of(call.type()).isPresent()
                ? SpanClass.of(call.type()).map(span -> new PackedArguments(call, span))
                        .filter(pack -> pack.isExpanded(types))
                : Optional.empty();
    }

    private boolean isExpanded(JavaTypes types) {
        if (elements().size() != 1 || !call.origin().isCopied()) {
            return true;
        }
        TypeMirror array = span.isGeneric() ? types.mirrors().getArrayType(elementType()) : call.parameterType(0);
        return !types.mirrors().isAssignable(elements().get(0).type(), types.mirrors().erasure(array));
    }

    List<Expression> elements() {
        return call.values();
    }

    /** The element type of a span of references, and nothing for any other. */
    List<? extends TypeMirror> typeArguments() {
        return ((DeclaredType) call.type()).getTypeArguments();
    }

    TypeMirror elementType() {
        return typeArguments().get(0);
    }
}
