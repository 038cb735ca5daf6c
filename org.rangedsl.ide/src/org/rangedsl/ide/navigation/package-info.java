/** Hovers, declarations and references. */
package org.rangedsl.ide.navigation;
