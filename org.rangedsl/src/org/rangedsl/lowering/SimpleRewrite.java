package org.rangedsl.lowering;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;

/**
 * A construct whose sketch is its final form.
 *
 * @param <N> the kind of node
 */
public interface SimpleRewrite<N extends EObject> extends Construct<N> {
    @Override
    Optional<Code> lower(N node, JavaWriter out);

    @Override
    default Optional<Code> sketch(N node, JavaWriter out) {
        return lower(node, out);
    }
}
