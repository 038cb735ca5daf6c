/** What code means and does: the facts that a refactoring must keep, and the effects whose order it must keep. */
package org.rangedsl.ide.meaning;
