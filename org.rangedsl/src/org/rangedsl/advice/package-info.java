/** Makes messages say what the user probably meant, and how to write it. */
package org.rangedsl.advice;
