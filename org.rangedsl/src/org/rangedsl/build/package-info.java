/** Keeps a folder of generated Java up to date with the least work, and writes new projects, for every front end. */
package org.rangedsl.build;
