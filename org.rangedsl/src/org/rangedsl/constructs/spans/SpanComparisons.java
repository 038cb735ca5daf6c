package org.rangedsl.constructs.spans;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XStringLiteral;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Fix;
import org.rangedsl.lowering.Precedence;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.MethodCall;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/** The error for a span that is compared with {@code ==} or {@code equals}. Its fix compares the contents in place. */
record SpanComparisons(XExpression span, Semantics semantics) {
    /** Empty if the span is not compared so. */
    Optional<Diagnostic> error() {
        EObject user = span.eContainer();
        if (user instanceof BinaryOperation operation && VariantComparisons.isEquality(operation)) {
            return Optional.of(error(operation, span == operation.getLeft() ? operation.getRight()
                    : operation.getLeft(), operation.getOperator()));
        }
        if ((user instanceof ArgumentList ? user.eContainer() : user) instanceof MethodCall call
                && "equals".equals(call.getName()) && call.getReceiver() != null && !call.isNullSafe()
                && call.getArguments().getValues().size() == 1) {
            return Optional.of(error(call, span == call.getReceiver() ? call.getArguments().getValues().get(0)
                    : call.getReceiver(), "equals"));
        }
        return Optional.empty();
    }

    private Diagnostic error(XExpression comparison, XExpression other, String operator) {
        Diagnostic error = Diagnostic.error(semantics.tree().file(), Nodes.region(span), DiagnosticCode.SPAN_ESCAPE,
                "'" + operator + "' would take a span for an Object, and not look at its contents; compare those with "
                        + "'is' or contentEquals");
        if (!isComparable(other)) {
            return error;
        }
        String text = semantics.tree().text(span);
        String subject = Precedence.isPrimary(span) || Nodes.receiverOf(span) != null ? text : "(" + text + ")";
        boolean isNegated = "!=".equals(operator);
        String meant = other instanceof XStringLiteral && comparison instanceof BinaryOperation
                ? subject + (isNegated ? " is not " : " is ") + semantics.tree().text(other)
                : (isNegated ? "!" : "") + subject + ".contentEquals(" + semantics.tree().text(other) + ")";
        return error.with(new Fix("write " + meant.replaceAll("\\s+", " "), Nodes.region(comparison), meant));
    }

    private boolean isComparable(XExpression other) {
        Optional<ElementKind> element = semantics.typeOf(span).flatMap(SpanClass::of).map(SpanClass::element);
        return semantics.typeOf(other).flatMap(type -> JavaTypes.is(type, "java.lang.String")
                ? Optional.of(ElementKind.CHAR) : SpanClass.of(type).map(SpanClass::element)).equals(element);
    }
}
