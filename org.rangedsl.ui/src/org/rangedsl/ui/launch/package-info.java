/** Running and debugging. */
package org.rangedsl.ui.launch;
