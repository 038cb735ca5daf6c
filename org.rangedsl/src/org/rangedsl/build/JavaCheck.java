package org.rangedsl.build;

/** What a build does about errors that only the Java compiler finds in generated code. */
public enum JavaCheck {
    /** The build does not look for Java's errors, because its caller compiles the output and maps the messages. */
    NONE,
    /** The build shows Java's errors as errors. */
    FAIL
}
