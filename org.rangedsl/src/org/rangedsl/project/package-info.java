/** The files of a new project, for the command line and for the wizard. */
package org.rangedsl.project;
