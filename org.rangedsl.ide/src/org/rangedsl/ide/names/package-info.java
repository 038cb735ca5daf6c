/** What each name in a file refers to, as plain data that outlives the compiler run that found it. */
package org.rangedsl.ide.names;
