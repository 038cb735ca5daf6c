package org.rangedsl.constructs.calls;

import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XReturnExpression;
import org.rangedsl.code.Code;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.InferredTypes;
import org.rangedsl.typing.NormalCompletion;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.WritableType;

/**
 * Writes arguments for a {@link OverloadQuestion}: all that decides which overload applies, and nothing that depends on
 * the answer. So a lambda without declared types is reduced to its shape.
 *
 * @param out a writer of its own, since the sketch has the arguments already
 */
record QuestionArguments(JavaWriter out) {
    /** An argument for parameters of some types. */
    Code of(XExpression argument, List<TypeMirror> targets) {
        Semantics semantics = out.semantics();
        Optional<TypeMirror> type = semantics.typeOf(Nodes.withoutParentheses(argument))
                .filter(known -> ArgumentTypes.standsAlone(argument, semantics) && known.getKind() != TypeKind.NULL
                        && new WritableType(known, argument, semantics).isExact());
        if (type.isPresent()) {
            return StandIns.typed(type.get(), argument, out);
        }
        reduceLambdas(argument, targets.stream().anyMatch(target -> ConvertingCalls.convertsResult(target, semantics)));
        // The sketch has declared the variables already.
        return new Code.Quoted(out.declarations().isolated(() -> out.converted(argument)).code());
    }

    Code typeArguments(EObject call) {
        List<? extends EObject> types = call instanceof MethodCall method ? method.getTypeArguments()
                : call instanceof ObjectCreation creation ? creation.getTypeArguments() : List.of();
        return types.isEmpty() ? Code.EMPTY : new Code.Quoted(Code.format("<%s>", Code.join(", ", out.codes(types))));
    }

    /** Whether all that has been written has its types. */
    boolean areComplete() {
        return out.unbound().isEmpty();
    }

    private void reduceLambdas(XExpression argument, boolean explicitToo) {
        for (XExpression leaf : ConversionFinder.leaves(argument, out.semantics())) {
            if (leaf instanceof Lambda lambda) {
                if (explicitToo || !ArgumentTypes.isExplicit(lambda)) {
                    out.substitute(lambda.getBody(), () -> shapeOf(lambda));
                } else {
                    ControlFlow.resultsOf(lambda).forEach(result -> reduceLambdas(result, false));
                }
            } else if (InferredTypes.dependsOnTarget(leaf, out.semantics())) {
                Nodes.children(leaf).stream().filter(ArgumentList.class::isInstance)
                        .flatMap(list -> ((ArgumentList) list).getValues().stream())
                        .forEach(inner -> reduceLambdas(inner, false));
            }
        }
    }

    /** A body that suits a result, {@code void} or both, as the lambda's own does. */
    private Code shapeOf(Lambda lambda) {
        if (!(lambda.getBody() instanceof XBlockExpression block)) {
            return ControlFlow.mayBeStatement(lambda.getBody()) ? StandIns.any() : StandIns.any().parenthesized();
        }
        if (!ControlFlow.resultsOf(lambda).isEmpty()) {
            return StandIns.any().parenthesized();
        }
        boolean returns = Nodes.all(block, XReturnExpression.class).stream()
                .anyMatch(exit -> ControlFlow.returnsFrom(exit, lambda));
        return Code.text(returns || NormalCompletion.completes(block.getExpressions(), out.semantics()) ? "{ }"
                : "{ throw null; }");
    }
}
