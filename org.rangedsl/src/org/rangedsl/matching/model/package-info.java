/** Patterns, types and values, in the terms that the analysis needs. */
package org.rangedsl.matching.model;
