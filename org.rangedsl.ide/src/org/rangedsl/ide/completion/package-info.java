/** Completion: the text at the caret is mended until it parses, and then the compiler is asked what is in scope. */
package org.rangedsl.ide.completion;
