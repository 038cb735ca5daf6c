/** Declarations, references and hierarchies, from either language. */
package org.rangedsl.ui.navigation;
