/** Resolves the names and types in patterns, and gives them to {@code matching} in its own terms. */
package org.rangedsl.constructs.patterns.bind;
