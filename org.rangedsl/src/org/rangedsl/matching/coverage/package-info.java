/** Reads off the graph of decisions which arms are dead and which values no arm takes. */
package org.rangedsl.matching.coverage;
