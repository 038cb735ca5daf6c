package org.rangedsl.constructs.spans;

import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.ir.Expression;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.SimpleName;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.typing.AccessRules;
import org.rangedsl.typing.Interception;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/**
 * Takes the null that Java code or a mock may supply for an empty span, since a span is never null.
 *
 * <pre>
 * source.text()
 * ReadOnlyCharSpan.orEmpty(source.text())
 * </pre>
 */
public final class SuppliedSpans implements Construct<XExpression> {
    @Override
    public Class<XExpression> subject() {
        return XExpression.class;
    }

    @Override
    public Optional<Expression> lower(XExpression value, Lowering out) {
        Semantics semantics = out.semantics();
        if (!(value instanceof MethodCall || value instanceof FieldAccess || value instanceof SimpleName
                || value instanceof IndexAccess)) {
            return Optional.empty();
        }
        return semantics.typeOf(value).filter(SpanClass::isConfined)
                .filter(type -> mayBeNull(value, semantics) && !NameUses.isWritten(value)
                        && !SideEffects.isResultUnused(value, semantics))
                .map(type -> ToSpan.orEmpty(out.next(value), type, out.at(value)));
    }

    private static boolean mayBeNull(XExpression value, Semantics semantics) {
        Element source = semantics.elementOf(value).orElse(null);
        if (source == null || RuntimeTypes.declares(source)) {
            return source == null && value instanceof IndexAccess;
        }
        if (!(source instanceof ExecutableElement method)) {
            return source.getKind().isField();
        }
        return Interception.isPossible(method) || !SpanClass.isConfined(method.getReturnType())
                || !semantics.members().enclosingClasses(value).contains(AccessRules.topLevel(method));
    }
}
