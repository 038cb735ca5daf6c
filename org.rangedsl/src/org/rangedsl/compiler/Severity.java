package org.rangedsl.compiler;

/** Whether a diagnostic stops the compilation. */
public enum Severity {
    ERROR, WARNING
}
