/** The two builders that surround the Java builder. */
package org.rangedsl.ui.builder;
