/** Reports the faults of bound patterns and switches, such as a dead arm or a missing case. */
package org.rangedsl.constructs.patterns.check;
