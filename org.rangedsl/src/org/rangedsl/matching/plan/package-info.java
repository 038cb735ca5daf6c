/** Lays out the graph of decisions as nested statements. */
package org.rangedsl.matching.plan;
