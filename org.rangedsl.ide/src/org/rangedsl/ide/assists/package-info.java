/** Rewrites of plain Java into the new syntax, each offered only where the meaning stays the same. */
package org.rangedsl.ide.assists;
