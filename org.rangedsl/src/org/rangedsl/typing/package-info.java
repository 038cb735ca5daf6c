/** What javac has found out about a file: types, members, constants, and how to write a type. */
package org.rangedsl.typing;
