package org.rangedsl.gradle;

import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.Property;

/** The block {@code rangedsl} of a build script. */
public interface RangeDslExtension {
    /** The source level: the Java version that the sources build on. From 21, patterns follow Java's rules. */
    Property<Integer> getSource();

    /** Whether to report the errors that only Java forbids too, so that they are shown at the {@code .rdsl} line. */
    Property<Boolean> getCheckJava();

    /** The layout: eclipse, google, aosp or palantir. By default, the one that the scripts give the project's Java. */
    Property<String> getStyle();

    /** A formatter profile that Eclipse has exported. */
    RegularFileProperty getFormatterProfile();
}
