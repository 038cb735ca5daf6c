/** The pass that turns the statements within expressions into Java. */
package org.rangedsl.ir.spill;
