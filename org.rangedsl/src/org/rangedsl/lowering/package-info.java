/** Writes a file as Java. It asks the constructs for their parts, applies conversions and places temporaries. */
package org.rangedsl.lowering;
