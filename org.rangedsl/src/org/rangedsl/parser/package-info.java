/** Drives the parser that Xtext generates from the grammar, and words its errors. */
package org.rangedsl.parser;
