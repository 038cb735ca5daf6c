/** Prints the tree as Java. It chooses the spaces, the parentheses and the names of temporaries. */
package org.rangedsl.ir.print;
