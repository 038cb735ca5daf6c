package org.rangedsl.constructs.nulls;

import static org.rangedsl.code.Invariant.require;

import java.util.List;
import java.util.Optional;
import javax.lang.model.type.PrimitiveType;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Fix;
import org.rangedsl.lowering.Precedence;
import org.rangedsl.model.Coalescing;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.Parenthesized;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/** Finds the values that are a primitive reached through {@code ?.}, and so are boxed only because they may be null. */
public final class NullablePrimitives {
    private NullablePrimitives() {
    }

    /** The primitive type of such a value. */
    public static Optional<PrimitiveType> of(XExpression value, Semantics semantics) {
        if (NullSafeChains.isChain(value)) {
            return NullSafeChains.unskippedType(value, semantics).filter(type -> type.getKind().isPrimitive())
                    .map(PrimitiveType.class::cast);
        }
        List<XExpression> parts = value instanceof Coalescing choice ? List.of(choice.getRight())
                : ControlFlow.alternativesOf(value);
        Optional<PrimitiveType> inner = parts.stream().flatMap(part -> of(part, semantics).stream()).findFirst();
        return value instanceof Parenthesized ? inner
                : inner.filter(type -> semantics.typeOf(value).filter(semantics.types()::isBox).isPresent());
    }

    /** Warns that such a value is used where null throws, and offers a default. */
    public static void warn(XExpression value, String use, Semantics semantics) {
        XExpression inner = Nodes.withoutParentheses(value);
        PrimitiveType type = require(of(value, semantics), "the primitive behind '?.'");
        String fallback = switch (type.getKind()) {
            case BOOLEAN -> "false";
            case CHAR -> "'\\0'";
            default -> "0";
        };
        String text = semantics.tree().text(inner);
        String mended = (inner instanceof Conditional ? "(" + text + ")" : text) + " ?? " + fallback;
        semantics.report(Diagnostic.warning(semantics.tree().file(), Nodes.region(inner), DiagnosticCode.NULL_UNBOXED,
                "this " + type + " is null where '?.' finds null, and " + use + " would throw")
                .with(new Fix("give it a default with '?? " + fallback + "'", Nodes.region(inner),
                        Precedence.isTight(inner) ? "(" + mended + ")" : mended)));
    }
}
