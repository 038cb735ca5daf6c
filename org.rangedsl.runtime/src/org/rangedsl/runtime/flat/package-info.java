/**
 * What generated code calls in order to allocate nothing: the members of spans and variants as static methods on
 * their parts, and the reusable storage of {@code params} arguments.
 *
 * <p>A span's parts are a base, an offset and a length. The methods trust that these describe a window inside the
 * base. A variant's parts are a reference and 64 bits. Each static method has the name and the meaning of the instance
 * method that it stands for, with every span or variant among the receiver and the parameters replaced by its parts.
 */
package org.rangedsl.runtime.flat;
