/** The Generated Java view. */
package org.rangedsl.ui.views;
