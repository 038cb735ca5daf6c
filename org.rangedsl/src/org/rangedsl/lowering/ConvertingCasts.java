package org.rangedsl.lowering;

import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.ir.Expression;
import org.rangedsl.model.Cast;
import org.rangedsl.model.Coalescing;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/** Drops a cast that only asks for a conversion, since Java would call it redundant: {@code (Index) 1}. */
public final class ConvertingCasts implements Construct<Cast> {
    @Override
    public Class<Cast> subject() {
        return Cast.class;
    }

    @Override
    public Optional<Expression> lower(Cast cast, Lowering out) {
        Semantics semantics = out.semantics();
        XExpression operand = Nodes.withoutParentheses(cast.getOperand());
        // Each side of '??' has been cast on its own.
        boolean isCast = operand instanceof Coalescing && semantics.typeOf(operand).map(TypeMirror::getKind)
                .filter(TypeKind::isPrimitive).equals(semantics.typeOf(cast).map(TypeMirror::getKind));
        return isCast || ConversionFinder.of(semantics).at(operand, semantics).isPresent()
                ? Optional.of(out.value(cast.getOperand())) : Optional.empty();
    }
}
