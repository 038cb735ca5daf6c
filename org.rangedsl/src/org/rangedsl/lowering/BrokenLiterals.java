package org.rangedsl.lowering;

import java.util.Optional;
import org.rangedsl.code.Code;
import org.rangedsl.model.BrokenLiteral;

/** Hides a literal that is not closed from javac, so that the rest of the file is still checked. */
public final class BrokenLiterals implements Construct<BrokenLiteral> {
    @Override
    public Class<BrokenLiteral> subject() {
        return BrokenLiteral.class;
    }

    @Override
    public Optional<Code> sketch(BrokenLiteral literal, JavaWriter out) {
        return Optional.of(StandIns.unknown(literal, out));
    }
}
