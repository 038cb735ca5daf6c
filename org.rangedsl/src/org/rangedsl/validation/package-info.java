/** Xtext's validator, which reports the compiler's diagnostics as issues. */
package org.rangedsl.validation;
