/** The Maven goals, and what the plugin tells other plugins about {@code .rdsl} files. */
package org.rangedsl.maven;
