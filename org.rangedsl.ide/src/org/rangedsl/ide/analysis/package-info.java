/** What the compiler makes of the edited file: its diagnostics, fixes, colours and Java. */
package org.rangedsl.ide.analysis;
