/**
 * A {@code .rdsl} file as an Xtext resource: loading, linking, the index, and running the compiler on a resource set.
 */
package org.rangedsl.resource;
