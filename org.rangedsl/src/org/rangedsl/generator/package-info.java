/** Xtext's generator, which writes the compiler's Java with trace regions. */
package org.rangedsl.generator;
