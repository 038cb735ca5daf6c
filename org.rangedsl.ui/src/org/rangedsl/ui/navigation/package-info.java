/** Opening declarations, finding references and renaming. */
package org.rangedsl.ui.navigation;
