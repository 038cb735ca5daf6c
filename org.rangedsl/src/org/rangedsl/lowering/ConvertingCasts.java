package org.rangedsl.lowering;

import java.util.Optional;
import org.rangedsl.code.Code;
import org.rangedsl.model.Cast;
import org.rangedsl.syntax.Nodes;

/** Drops a cast that only asks for a conversion, since Java would call it redundant: {@code (Index) 1}. */
public final class ConvertingCasts implements Construct<Cast> {
    @Override
    public Class<Cast> subject() {
        return Cast.class;
    }

    @Override
    public Optional<Code> lower(Cast cast, JavaWriter out) {
        return Conversions.of(out.semantics()).at(Nodes.withoutParentheses(cast.getOperand()), out.semantics())
                .map(choice -> out.code(cast.getOperand()));
    }
}
