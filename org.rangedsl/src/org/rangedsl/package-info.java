/** Wires RangeDSL as an Xtext language, and takes texts through that language's services. */
package org.rangedsl;
