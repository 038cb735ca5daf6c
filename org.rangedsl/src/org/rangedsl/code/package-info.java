/** Pieces of Java that remember where they came from, and their rendering as text with a trace. */
package org.rangedsl.code;
