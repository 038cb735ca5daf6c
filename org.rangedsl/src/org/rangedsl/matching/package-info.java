/**
 * Coverage, dead arms, witnesses and the matching plan, for patterns over an abstract model of types. The package
 * knows neither EMF nor javac; {@link org.rangedsl.matching.Match} is its entry point.
 *
 * <p>Patterns are flattened to conditions on values. Maranget's specialisation of the resulting rows, with equal
 * sub-problems shared, gives one graph of decisions. An arm that the graph never reaches is dead, a path to its
 * failure is a witness, and the graph laid out as nested steps is the plan.
 */
package org.rangedsl.matching;
