/** Keeps a folder of generated Java up to date with the least work, for Maven and for Eclipse. */
package org.rangedsl.build;
