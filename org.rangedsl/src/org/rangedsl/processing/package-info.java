/** Runs annotation processors, and finds out what they add to the sources. */
package org.rangedsl.processing;
