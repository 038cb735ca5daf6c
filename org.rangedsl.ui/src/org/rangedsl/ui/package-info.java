/** The Eclipse plug-in: wiring only, with the logic in {@code org.rangedsl.ide}. */
package org.rangedsl.ui;
