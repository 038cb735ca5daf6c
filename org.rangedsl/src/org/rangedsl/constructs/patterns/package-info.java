/**
 * The constructs that match patterns: {@code is}, {@code switch} and deconstruction. Each goes through the phases
 * {@code bind}, {@code check} and {@code emit}.
 */
package org.rangedsl.constructs.patterns;
