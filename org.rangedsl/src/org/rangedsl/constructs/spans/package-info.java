/**
 * Spans, {@code params} and {@code Variant}: their types, conversions, loops and escape rules. They lower to plain
 * calls on objects, which {@link org.rangedsl.flattening} then removes.
 */
package org.rangedsl.constructs.spans;
