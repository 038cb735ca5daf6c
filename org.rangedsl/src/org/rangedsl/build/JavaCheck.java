package org.rangedsl.build;

/** What a build does about errors that only the Java compiler finds in generated code. */
public enum JavaCheck {
    /** Does not look for them, because its caller compiles the output and maps the messages. */
    NONE,
    /** Shows them as errors. */
    FAIL
}
