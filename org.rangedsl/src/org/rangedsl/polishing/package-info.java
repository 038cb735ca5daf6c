/** Makes generated Java fit for people and for linters. It reads syntax only, and changes no meaning. */
package org.rangedsl.polishing;
