/** What the Gradle plugin has done in the compiler's class loader. It knows no class of Gradle's. */
package org.rangedsl.gradle.worker;
