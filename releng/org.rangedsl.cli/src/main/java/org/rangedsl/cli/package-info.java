/** The {@code rdsl} command. */
package org.rangedsl.cli;
