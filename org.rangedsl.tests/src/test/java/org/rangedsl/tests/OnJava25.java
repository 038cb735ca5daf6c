package org.rangedsl.tests;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

/** A test that needs JDK 25. The build starts a second JVM for these if the variable {@code JDK25} names one. */
@Retention(RetentionPolicy.RUNTIME)
@Tag("java25")
@EnabledForJreRange(min = JRE.JAVA_25, disabledReason = "left out, since it needs JDK 25: set JDK25 to its folder")
public @interface OnJava25 {
}
