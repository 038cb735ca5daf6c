/**
 * Patterns, pattern switches, tuples and deconstruction. Binding resolves a pattern to the accessors and types of
 * {@link org.rangedsl.matching}, which judges the arms and plans the match; the writers here turn the plan into Java.
 */
package org.rangedsl.constructs.patterns;
