package org.rangedsl.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;

/** Adds statements to a body, keeping its layout. */
public final class BlockWriter {
    private BlockWriter() {
    }

    /** A block of some statements and then the body's own. */
    public static Code prepend(List<Code> statements, XExpression body, JavaWriter out) {
        return surround(statements, body, List::of, out);
    }

    /** A block of some statements, the body's own, and then some more. */
    public static Code surround(List<Code> before, XExpression body, Supplier<List<Code>> after, JavaWriter out) {
        if (!(body instanceof XBlockExpression block) || block.getExpressions().isEmpty()) {
            List<Code> statements = new ArrayList<>(before);
            if (!(body instanceof XBlockExpression)) {
                statements.add(out.code(body));
            }
            statements.addAll(after.get());
            return Code.block(statements);
        }
        List<XExpression> own = block.getExpressions();
        return out.copy(block, part -> {
            List<Code> lines = new ArrayList<>(part == own.get(0) ? before : List.of());
            lines.add(out.code(part));
            lines.addAll(part == own.get(own.size() - 1) ? after.get() : List.of());
            return lines.size() == 1 ? lines.get(0) : Code.lines(lines);
        });
    }
}
