/** Builds the graph of tests that tells the arms of a match apart. */
package org.rangedsl.matching.decisions;
