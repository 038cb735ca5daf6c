/** Writes RangeDSL for the fixes, completions and refactorings that add code: types, imports and members. */
package org.rangedsl.ide.writing;
