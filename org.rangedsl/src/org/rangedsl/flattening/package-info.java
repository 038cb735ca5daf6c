/**
 * Replaces span and variant objects in the tree by their parts, and fresh {@code params} arrays by reused ones.
 *
 * <p>Every construct is lowered to plain calls on objects, and so gains from it. It never changes what a program does:
 * whatever it cannot flatten stays an object.
 */
package org.rangedsl.flattening;
