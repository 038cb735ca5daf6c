/**
 * The types that RangeDSL programs use without an import. Java code can use them too.
 */
package org.rangedsl.runtime;
