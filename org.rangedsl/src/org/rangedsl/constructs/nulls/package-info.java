/** The operators {@code ?.} and {@code ??}, and comparisons of what they give. */
package org.rangedsl.constructs.nulls;
