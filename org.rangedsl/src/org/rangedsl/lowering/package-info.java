/** Makes a file's sketch and its tree. It asks the constructs for their parts, and applies conversions. */
package org.rangedsl.lowering;
