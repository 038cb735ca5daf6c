/** Calls that need a conversion or {@code params}: which overload is meant, and the Java that is sure to reach it. */
package org.rangedsl.constructs.calls;
