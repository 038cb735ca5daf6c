/** The sources and the class path that an edited file is resolved against. */
package org.rangedsl.ide.project;
