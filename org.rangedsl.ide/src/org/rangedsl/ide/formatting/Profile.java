package org.rangedsl.ide.formatting;

import com.google.common.primitives.Ints;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.formatter.DefaultCodeFormatterConstants;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.syntax.JavaSyntax;

/** A style and all options of Eclipse's formatter, with those by name that matter to the new constructs too. */
record Profile(FormatStyle style, Map<String, String> options) {
    private static final int USUAL_WIDTH = 120;

    /** What is not given is as in the built-in profile. */
    static Profile of(FormatStyle style, Map<String, String> given) {
        if (style != FormatStyle.ECLIPSE) {
            return new Profile(style, Map.of(
                    DefaultCodeFormatterConstants.FORMATTER_LINE_SPLIT, Integer.toString(style.lineWidth()),
                    DefaultCodeFormatterConstants.FORMATTER_JOIN_WRAPPED_LINES, DefaultCodeFormatterConstants.TRUE));
        }
        Map<String, String> options = new HashMap<>(DefaultCodeFormatterConstants.getEclipseDefaultSettings());
        options.putAll(given);
        JavaCore.setComplianceOptions(JavaCore.latestSupportedJavaVersion(), options);
        return new Profile(style, options);
    }

    /** Whether the formatter can be shown a case. The libraries parse with the javac that is running. */
    boolean reads(SwitchCase arm) {
        return JavaSyntax.isJava(arm, style == FormatStyle.ECLIPSE ? Integer.MAX_VALUE : Runtime.version().feature());
    }

    /** The same, but the code in comments is left as it is. */
    Profile sparingSamples() {
        Map<String, String> changed = new HashMap<>(options);
        changed.put(DefaultCodeFormatterConstants.FORMATTER_COMMENT_FORMAT_SOURCE, DefaultCodeFormatterConstants.FALSE);
        return new Profile(style, changed);
    }

    int lineWidth() {
        return Objects.requireNonNullElse(
                Ints.tryParse(options.get(DefaultCodeFormatterConstants.FORMATTER_LINE_SPLIT)), USUAL_WIDTH);
    }

    boolean joinsLines() {
        return isOn(DefaultCodeFormatterConstants.FORMATTER_JOIN_WRAPPED_LINES);
    }

    /** Whether formatting is switched off after a comment. Of two tags in it, the last counts. */
    boolean isOffAfter(String comment, boolean isOffBefore) {
        int off = lastTag(DefaultCodeFormatterConstants.FORMATTER_DISABLING_TAG, comment);
        int on = lastTag(DefaultCodeFormatterConstants.FORMATTER_ENABLING_TAG, comment);
        return off == on ? isOffBefore : off > on;
    }

    private int lastTag(String option, String comment) {
        String tag = options.getOrDefault(option, "").strip();
        return tag.isEmpty() || !isOn(DefaultCodeFormatterConstants.FORMATTER_USE_ON_OFF_TAGS) ? -1
                : comment.lastIndexOf(tag);
    }

    private boolean isOn(String option) {
        return DefaultCodeFormatterConstants.TRUE.equals(options.get(option));
    }
}
