/** The editor. */
package org.rangedsl.ui.editor;
