/** Analyses a list of patterns and plans how to match them. It knows neither EMF nor javac. */
package org.rangedsl.matching;
