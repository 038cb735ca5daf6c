/** The order of the compiler's phases, and the list of the language's constructs. */
package org.rangedsl.driver;
