/** Refactorings that start in the editor, and RangeDSL's share in those of the Java tools. */
package org.rangedsl.ui.refactoring;
