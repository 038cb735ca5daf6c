/** RangeDSL projects: their nature, build path and sources. */
package org.rangedsl.ui.project;
