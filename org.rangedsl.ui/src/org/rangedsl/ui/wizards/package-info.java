/** Wizards and commands that create and convert projects and files, and the plug-in's start. */
package org.rangedsl.ui.wizards;
