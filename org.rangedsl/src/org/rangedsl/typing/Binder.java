package org.rangedsl.typing;

import org.eclipse.emf.ecore.EObject;

/**
 * Decides what a node means. Keep one in a constant and call it through {@link Semantics#bound}, which asks once, so
 * that checks, sketch and final Java all use one decision. It may report diagnostics.
 *
 * @param <N> the kind of node
 * @param <B> the decision, usually an {@code Optional} that is empty while a type is unknown
 */
@FunctionalInterface
public interface Binder<N extends EObject, B> {
    B bind(N node, Semantics semantics);
}
