/** Indexes from the end, ranges, slices and range loops. */
package org.rangedsl.constructs.ranges;
