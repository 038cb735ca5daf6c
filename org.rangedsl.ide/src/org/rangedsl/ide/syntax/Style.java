package org.rangedsl.ide.syntax;

/** What a stretch of source is, as far as its colour goes. */
public enum Style {
    KEYWORD, STRING, NUMBER, COMMENT, JAVADOC, ANNOTATION,
    /** The braces around an interpolation's hole. */
    HOLE,
    /** A hole's format, from its colon. */
    FORMAT,
    TYPE, FIELD, STATIC_FIELD, CONSTANT, METHOD, STATIC_METHOD, LOCAL, PARAMETER
}
