/** The Maven goals: one pair turns sources into Java, the other leads stack traces back to them. */
package org.rangedsl.maven;
