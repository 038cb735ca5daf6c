/** What the debugger shows of {@code .rdsl} code, and where it stops. */
package org.rangedsl.ui.debug;
