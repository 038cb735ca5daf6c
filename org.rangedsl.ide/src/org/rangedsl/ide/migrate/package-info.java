/** Turns Java files into RangeDSL with the rewrites of the quick assists. */
package org.rangedsl.ide.migrate;
