/** Makes generated Java fit for people and for linters: annotations, imports and line breaks. */
package org.rangedsl.polishing;
