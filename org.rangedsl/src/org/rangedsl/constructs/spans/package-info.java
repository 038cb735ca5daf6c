/**
 * Spans, variants and the holders of {@code out} values: their classes in the runtime, their conversions, and where
 * they may not go.
 */
package org.rangedsl.constructs.spans;
