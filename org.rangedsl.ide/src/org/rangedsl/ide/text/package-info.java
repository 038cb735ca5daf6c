/** Edits of a text, and places to go to. */
package org.rangedsl.ide.text;
