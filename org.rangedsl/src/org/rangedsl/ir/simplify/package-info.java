/** The pass that removes needless variables, braces and tests from the code that the compiler has written. */
package org.rangedsl.ir.simplify;
