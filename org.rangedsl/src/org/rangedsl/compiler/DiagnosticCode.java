package org.rangedsl.compiler;

import java.util.Locale;

/** The stable names of diagnostics. A released code is never renamed or removed. */
public enum DiagnosticCode {
    SYNTAX,
    ENCODING,
    UNRESOLVED_NAME,
    TYPE_UNKNOWN,
    LIMIT_EXCEEDED,
    JAVA,
    INTERNAL,

    INDEX_OPERAND,
    INDEX_NEGATIVE,
    INDEX_READ_ONLY,
    NOT_COUNTABLE,
    NOT_INDEXABLE,
    NOT_SLICEABLE,
    RANGE_PRECEDENCE,
    RANGE_NOT_ITERABLE,
    ALWAYS_OUT_OF_BOUNDS,

    PATTERN_NOT_CONSTANT,
    PATTERN_INCOMPATIBLE,
    PATTERN_UNCHECKED,
    PATTERN_UNKNOWN_PROPERTY,
    PATTERN_NEVER_MATCHES,
    PATTERN_PRECEDENCE,
    PATTERN_VARIABLE_IN_ALTERNATIVE,
    PATTERN_FALLTHROUGH,
    PATTERN_SUBSUMED,
    NOT_DECONSTRUCTIBLE,
    SWITCH_NOT_EXHAUSTIVE,
    VARIABLE_UNASSIGNED,
    VARIABLE_DUPLICATE,

    SPAN_ESCAPE,
    SLICE_COPIED,
    PARAMS_NOT_LAST,
    PARAMS_TYPE,
    PARAMS_DUPLICATE,
    OUT_UNASSIGNED,
    DIRECT_OVERRIDABLE,

    FORMAT_INVALID,

    NULL_UNBOXED,
    SOURCE_LEVEL,
    FORMAT_DOUBTFUL,
    OPTIONAL_COALESCED,
    RANGE_BACKWARDS;

    /** The code as users see it, such as {@code not-countable}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
