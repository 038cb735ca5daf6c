package org.rangedsl.constructs.spans;

import java.util.Optional;
import org.rangedsl.code.Code;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.TypeAnnotations;
import org.rangedsl.model.Modifier;
import org.rangedsl.model.TypeRef;
import org.rangedsl.syntax.Nodes;

/**
 * Drops a type annotation from its declaration's modifiers, where {@link SpanTypes} has put it into a qualified name.
 */
public final class MovedAnnotations implements Construct<Modifier> {
    @Override
    public Class<Modifier> subject() {
        return Modifier.class;
    }

    @Override
    public Optional<Code> spell(Modifier modifier, JavaWriter out) {
        boolean isMoved = !out.isSketch() && modifier.getAnnotation() != null && Nodes.children(modifier.eContainer())
                .stream().anyMatch(sibling -> sibling instanceof TypeRef type && SpanTypes.isQualified(type, out))
                && TypeAnnotations.isOnlyForTypes(modifier, out.semantics());
        return Optional.of(Code.EMPTY).filter(nothing -> isMoved);
    }
}
