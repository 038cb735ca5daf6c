/** Hands generated Java to the Java compiler, and leads its messages and line numbers back to the source. */
package org.rangedsl.backend;
