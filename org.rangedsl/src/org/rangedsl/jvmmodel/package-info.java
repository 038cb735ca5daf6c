/** Xtext's JVM model of a file: the types and members that Java sees. */
package org.rangedsl.jvmmodel;
