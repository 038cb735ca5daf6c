/** Wizards and commands that create and convert projects and files. */
package org.rangedsl.ui.wizards;
