/** Reads sources as people save them, and writes output so that no failure leaves a file half written. */
package org.rangedsl.io;
