/** Interpolated strings: their text, their formats, the Java they become, and their other target types. */
package org.rangedsl.constructs.strings;
