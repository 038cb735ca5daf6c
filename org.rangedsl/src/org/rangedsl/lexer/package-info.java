/** Cuts text into tokens and pairs their brackets, without parsing it. */
package org.rangedsl.lexer;
