/**
 * Replaces span and variant objects in generated Java by their parts, and fresh {@code params} arrays by reused ones.
 *
 * <p>It is a pass from attributed Java to Java that runs after lowering, so every construct lowers to plain calls on
 * objects and gains from it. It never changes what a program does: whatever it cannot flatten stays an object.
 */
package org.rangedsl.flattening;
