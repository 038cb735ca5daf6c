/** Writes the plan of a match as Java. */
package org.rangedsl.constructs.patterns.emit;
