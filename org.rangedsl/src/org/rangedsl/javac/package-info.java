/** Runs javac on texts in memory through its public API, and finds the way around its trees. */
package org.rangedsl.javac;
