/** Completion, hints, hovers, quick fixes, formatting and organised imports. */
package org.rangedsl.ui.assist;
