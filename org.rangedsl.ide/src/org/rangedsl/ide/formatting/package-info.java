/** Formats with a formatter for Java, which is shown Java of the same shape in the place of each construct. */
package org.rangedsl.ide.formatting;
