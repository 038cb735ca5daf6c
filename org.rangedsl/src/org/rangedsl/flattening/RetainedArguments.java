package org.rangedsl.flattening;

import java.util.List;
import javax.lang.model.type.TypeKind;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Call;
import org.rangedsl.ir.Expression.Closure;
import org.rangedsl.model.Member;

/**
 * Rewrites a call that may be intercepted. Its receiver may keep a span, so it gets none that lies in the storage of an
 * earlier {@code params} call, and none that other calls share.
 *
 * <pre>
 * static int relay(Adder adder, ReadOnlyIntSpan xs) { return adder.sum(xs); }
 * static int relay(Adder adder, ReadOnlyIntSpan xs) { return adder.sum(xs.retained()); }
 * </pre>
 */
record RetainedArguments(Flattener flattener) {

    Expression rewrite(Call call) {
        boolean retains = call.values().stream().anyMatch(value -> SpanClass.isConfined(value.type()))
                && !call.owner().startsWith(SpanClass.RUNTIME) && isGivenSpan();
        return call.map(part -> part != call.arguments() ? flattener.rewrite(part) : part.map(argument -> {
            Expression value = (Expression) argument;
            return PackedArguments.at(value, flattener.names.semantics().types()).isPresent()
                    ? value.bare().map(flattener::rewrite)
                    : retains && SpanClass.isConfined(value.type()) ? retained(value) : flattener.value(value);
        }));
    }

    /** Only a parameter can bring such storage into a method or lambda. */
    private boolean isGivenSpan() {
        return flattener.around.stream().filter(outer -> outer instanceof Closure || outer.isOf(Member.class)).limit(1)
                .flatMap(function -> Functions.parametersOf(function, flattener).stream())
                .anyMatch(parameter -> SpanClass.isConfined(parameter.type()));
    }

    private boolean isNew(Expression value) {
        return value.type().getKind() == TypeKind.NULL || value.bare() instanceof Call call
                && FlatForms.isStatic(call) && call.owner().startsWith(SpanClass.RUNTIME)
                && !call.name().equals("cast") && !call.name().equals("as") && call.values().stream()
                        .filter(argument -> SpanClass.isConfined(argument.type())).allMatch(this::isNew);
    }

    private Expression retained(Expression argument) {
        Expression value = argument.bare();
        Builder make = flattener.names.at(value);
        if (!FlatForms.resultsOf(value).isEmpty()) {
            return FlatForms.mapResults(value, this::retained, flattener::rewrite);
        } else if (isNew(value)) {
            return flattener.value(value);
        }
        boolean isInferred = value instanceof Call call && make.canWrite(value.type())
                && call.method().filter(method -> !method.getTypeParameters().isEmpty()).isPresent();
        return make.helper(isInferred ? make.targeted(value.type(), flattener.value(value)) : flattener.value(value),
                ".retained", List.of(), value.type());
    }
}
