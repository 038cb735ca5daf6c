/** The open document as commands see it: its editor, its running analysis, and edits of it. */
package org.rangedsl.ui.documents;
