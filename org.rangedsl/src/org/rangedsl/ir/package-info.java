/** The typed tree that constructs are lowered to, and the questions that its passes share. */
package org.rangedsl.ir;
