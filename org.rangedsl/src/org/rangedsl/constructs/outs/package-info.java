/** {@code out} parameters and arguments. */
package org.rangedsl.constructs.outs;
