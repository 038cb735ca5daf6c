/** Turns Java files into RangeDSL with the rewrites of the quick assists, and RangeDSL files back into Java. */
package org.rangedsl.ide.migrate;
