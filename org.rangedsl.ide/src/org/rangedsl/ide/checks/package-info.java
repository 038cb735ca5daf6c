/** Keeps a team's source checks at work: the Java that linters see of a file, and warnings about other tools. */
package org.rangedsl.ide.checks;
