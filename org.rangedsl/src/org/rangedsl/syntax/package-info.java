/** Questions about the parsed model that need no types. */
package org.rangedsl.syntax;
