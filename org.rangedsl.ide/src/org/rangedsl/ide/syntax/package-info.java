/** Editor services that need only one file's text, and so answer at once, whatever errors it has. */
package org.rangedsl.ide.syntax;
