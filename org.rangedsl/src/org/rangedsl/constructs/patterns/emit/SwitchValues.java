package org.rangedsl.constructs.patterns.emit;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.patterns.bind.NarrowingRules;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.ExpressionSteps;
import org.rangedsl.lowering.HoistingPoints;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;
import org.rangedsl.typing.WritableType;

/**
 * Gives a variable to a pattern switch that is an argument or follows {@code +=}, so that it can become statements.
 *
 * <pre>
 * use(switch (e) { ... });                Expr expr = switch (e) { ... }; use(expr);
 * </pre>
 */
final class SwitchValues {
    private SwitchValues() {
    }

    static Code place(Code value, SwitchBlock node, JavaWriter out) {
        Semantics semantics = out.semantics();
        Optional<TypeMirror> type = node.eContainer() instanceof ArgumentList arguments
                ? parameterOf(node, arguments, semantics)
                : node.eContainer() instanceof Assignment change && !"=".equals(change.getOperator())
                        ? semantics.typeOf(node).filter(own -> own.getKind().isPrimitive()) : Optional.empty();
        if (type.isEmpty() || !HoistingPoints.leadsStatement(node, semantics)
                || TargetTypes.of(node, semantics).isPresent() || ConversionFinder.of(semantics).concerns(type.get())
                || !new WritableType(type.get(), node, semantics).isExact()) {
            return value;
        }
        ExpressionSteps steps = out.steps(node);
        return steps.finish(steps.save(value, type.get(), ExpressionSteps.hint(type.get())));
    }

    /** Empty unless a variable of that type is certain to reach the same method. */
    private static Optional<TypeMirror> parameterOf(SwitchBlock node, ArgumentList arguments, Semantics semantics) {
        if (!(semantics.elementOf(arguments.eContainer()).orElse(null) instanceof ExecutableElement method)
                || method.isVarArgs() || method.getParameters().size() != arguments.getValues().size()
                || ConversionFinder.leaves(node, semantics).stream().anyMatch(ConversionFinder::isFunction)) {
            return Optional.empty();
        }
        List<TypeMirror> parameters = method.getParameters().stream().map(Element::asType).toList();
        boolean isCertain = IntStream.range(0, parameters.size()).allMatch(at ->
                !JavaTypes.anyPart(parameters.get(at), part -> part.getKind() == TypeKind.TYPEVAR)
                        && (arguments.getValues().get(at) == node || semantics.typeOf(arguments.getValues().get(at))
                                .filter(own -> semantics.types().convertsStrictly(own, parameters.get(at)))
                                .isPresent()));
        // A member of a raw type takes the erasure of what it declares.
        TypeMirror own = parameters.get(arguments.getValues().indexOf(node));
        return Optional.of(own).filter(type -> isCertain && NarrowingRules.isReifiable(type));
    }
}
