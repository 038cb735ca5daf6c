/** Works out changes that span files, without carrying them out. */
package org.rangedsl.ide.refactoring;
