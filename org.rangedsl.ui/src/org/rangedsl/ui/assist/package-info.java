/** Completion, hovers, quick fixes and assists. */
package org.rangedsl.ui.assist;
