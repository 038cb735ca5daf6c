/** The Gradle plugin. It knows no class of the compiler, which gets a class loader of its own. */
package org.rangedsl.gradle;
